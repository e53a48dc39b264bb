using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>An analysis of all the samples in one grid cell together, once for each calibration solution.</summary>
public abstract class CellAnalysis : Analysis
{
    /// <summary>The analyses whose tables it reads. With none, it reads the samples themselves.</summary>
    public virtual IReadOnlyList<string> Needs => [];

    internal sealed override Scope Scope => Scope.Cell;

    internal override IReadOnlyList<Input> Inputs =>
        Needs.Count == 0 ? [Input.Samples] : [.. Needs.Select(Input.From)];

    /// <summary>Adds the rows for one cell.</summary>
    protected abstract void Analyse(CellInput cell, Work work);

    internal sealed override void Run(StepContext context, Output output)
    {
        var tables = context.Inputs.SelectMany(input => input).ToList();
        var solution = Identity.Solution.Name;
        var calibrated = tables.Where(table => table.Schema.Has(solution)).ToList();
        if (calibrated.Count == 0)
        {
            if (tables.Count > 0)
            {
                Analyse(new CellInput(tables), Begin(context, output, () => ""));
            }

            return;
        }

        var solutions = calibrated.SelectMany(table => table.Rows).Select(row => row[solution]).Distinct().ToList();
        var labels = solutions.ConvertAll(number => new[] { new Label(Identity.Solution, number) });
        context.Gather(output, labels, (index, part) =>
        {
            var own = calibrated.ConvertAll(table => table.Where(row => row[solution] == solutions[index]));
            Analyse(new CellInput(own), Begin(context, part, solutions[index].ToString));
        });
    }
}
