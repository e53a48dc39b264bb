using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>
/// An analysis along one axis of the grid. It runs once for each combination of the other axes, which lead its tables.
/// </summary>
public abstract class SweepAnalysis : Analysis
{
    /// <summary>Where the planner puts the axis value of each input.</summary>
    internal static readonly Option<IReadOnlyList<double>> Positions = Option.Real("_positions", "", Bounds.Any).List();

    /// <summary>The axis to follow. List it among the step's keys.</summary>
    public static Option<string> Along { get; } = Option.Text("along", "The numeric grid axis to follow.");

    /// <summary>The analysis whose tables it reads.</summary>
    public abstract string Needs { get; }

    /// <summary>The column of the axis to follow.</summary>
    internal static string AxisOf(Options options) => Naming.OfAxis(options.Get(Along));

    internal sealed override Scope Scope => Scope.Sweep;

    internal override IReadOnlyList<Input> Inputs => [Input.From(Needs)];

    /// <summary>Adds the rows for one line through the grid.</summary>
    /// <param name="points">Each value of the axis, ascending, with what the needed analysis wrote there.</param>
    /// <param name="work">The options and the output.</param>
    protected abstract void Analyse(IReadOnlyList<(double Position, CellInput Cell)> points, Work work);

    internal sealed override void Run(StepContext context, Output output)
    {
        var positions = context.Options.Get(Positions);
        List<(double, CellInput)> points = [];
        foreach (var position in positions.Distinct().Order())
        {
            var inputs = context.Inputs.Where((_, index) => positions[index] == position);
            points.Add((position, new CellInput([.. inputs.SelectMany(tables => tables)])));
        }

        Analyse(points, Begin(context, output, () => ""));
    }
}
