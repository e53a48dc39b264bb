using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

internal sealed class DetectabilityStep : SweepAnalysis
{
    public const string TableName = "detectability";
    public const string Reached = "reached";
    public const string Possible = "possible";

    public static readonly Option<double> Level = Option.Real("power", "The power wanted.", Bounds.OpenUnit).Or(0.8);

    private static readonly TableSchema Schema = new TableSchema(
        TableName,
        "One range of an axis over which one test's power is enough.",
        [
            Column.Text("along", "The axis."),
            Column.Real("level", "The power wanted."),
            Column.Text(
                "status",
                "`reached`; `possible` if only the power's uncertainty gets there; or `not_reached`."
            ),
            Column.Real("smallest", "Where the range starts, interpolated: only a guess on a coarse grid."),
            Column.LowerBound(
                "smallest_low",
                "smallest",
                "The grid value before it, at which the power is surely too low; missing if none."
            ),
            Column.UpperBound("smallest_high", "smallest", "The first at which it is surely enough; missing if none."),
            Column.Real("largest", "Where the range ends, interpolated."),
            Column.LowerBound(
                "largest_low",
                "largest",
                "The last grid value at which the power is surely enough; missing if none."
            ),
            Column.UpperBound("largest_high", "largest", "The next at which it is surely too low; missing if none."),
            Column.Boolean("open_below", "Whether the range starts at the grid's edge, and so may go on."),
            Column.Boolean("open_above", "Whether it ends at the grid's edge."),
        ]
    ).FreeOfRawData();

    public override string Name => TableName;

    public override string Description =>
        "Finds the ranges of an axis, such as the size or a strength, over which each test's power reaches a level.";

    public override int Version => 2;

    public override IReadOnlyList<Option> Keys => [Along, Level];

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    public override string Needs => PowerStep.TableName;

    internal override IReadOnlyList<Input> Inputs => [new(InputKind.StepForEachTest, Needs)];

    internal override IEnumerable<string> Headlines(Results results) =>
        RivalVerdicts.Apply(results) ? RivalVerdicts.Of(results) : DetectabilityWords.Headlines(results);

    internal override string MethodsSentence(Results results) =>
        "Where power reaches the wanted level was bracketed by grid values, using one-sided exact binomial tests "
        + "at a joint level of 5%";

    protected override void Analyse(IReadOnlyList<(double Position, CellInput Cell)> points, Work work)
    {
        var powers = points.SelectMany(point => point.Cell.Rows(Needs).Select(row => new Power(point.Position, row)));
        foreach (var line in powers.GroupBy(power => power.Solution))
        {
            var part = new Output();
            AddLine([.. line], work.Options, part);
            work.Output.Absorb(part, line.Key.IsMissing ? [] : [new Label(Identity.Solution, line.Key)]);
        }
    }

    private static void AddLine(List<Power> sweep, Options options, Output output)
    {
        var (along, level) = (options.Get(Along), options.Get(Level));
        var counts = sweep.ConvertAll(power => (power.Position, power.Rejections, power.Replicates));
        var ranges = Detectability.Find(counts, level);
        if (ranges.Count == 0)
        {
            output.Add(Schema, [along, level, "not_reached", .. new Value[8]]);
        }

        foreach (var (estimate, start, end) in ranges)
        {
            output.Add(
                Schema,
                along,
                level,
                estimate is null ? Possible : Reached,
                estimate?.Low,
                start.Low,
                start.High,
                estimate?.High,
                end.Low,
                end.High,
                estimate is null ? Value.Missing : estimate.Value.Low == sweep[0].Position,
                estimate is null ? Value.Missing : estimate.Value.High == sweep[^1].Position
            );
        }
    }

    /// <summary>A row of the table `power`, at its position along the sweep.</summary>
    private sealed record Power(double Position, Row Row)
    {
        public int Rejections => (int)Row["rejections"].Real;

        public int Replicates => (int)Row["replicates"].Real;

        public Value Solution =>
            Row.Table.Schema.Has(Identity.Solution.Name) ? Row[Identity.Solution.Name] : Value.Missing;
    }
}
