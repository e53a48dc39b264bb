using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

internal sealed class PowerStep : CellAnalysis
{
    private static readonly TableSchema Schema = new(
        "power",
        "The power of the neutrality test in one cell.",
        [
            Column.Integer("replicates", "The communities tested."),
            Column.Integer("rejections", "How many were found not to be neutral."),
            Column.Real("power", "Their share."),
            Column.Real("power_low", "The lower end of its 95% Jeffreys interval."),
            Column.Real("power_high", "The upper end."),
        ]
    );

    public override string Name => Schema.Name;

    public override string Description => "Counts how often the neutrality test rejects.";

    public override int Version => 1;

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    public override IReadOnlyList<string> Needs => [NeutralityStep.TableName];

    public override string? Headline(Results results)
    {
        if (results.Find(Name) is not { } table)
        {
            return null;
        }

        Row least = table.Rows.MinBy(row => row[Name].Real),
            most = table.Rows.MaxBy(row => row[Name].Real);
        string Share(Row row) => $"{row[Name].Real:0.#%}";
        var columns = results.Varying(table);
        return table.RowCount == 1
                ? $"The test rejects neutrality in {Share(most)} of {most["replicates"]} communities (95% interval {most["power_low"].Real:0.#%} to {most["power_high"].Real:0.#%})."
            : least == most
                ? $"The test rejects neutrality in {Share(most)} of communities, in all {table.RowCount:n0} cells."
            : $"The power to reject neutrality runs from {Share(least)}{Prose.At(least, columns)} to {Share(most)}{Prose.At(most, columns)}.";
    }

    public override IEnumerable<Exhibit> Exhibits(Results results)
    {
        if (results.Find(Name) is not { } table)
        {
            yield break;
        }

        // The numeric axis with the most values goes along the bottom.
        var columns = results
            .Varying(table)
            .OrderByDescending(name =>
                (table.Rows.First()[name].IsNumber, table.Rows.DistinctBy(row => row[name]).Count())
            )
            .ToList();
        var x = columns.FirstOrDefault("replicates");
        var values = table.Rows.Select(row => row[x].Real).ToList();
        var layer = new Layer(double.IsNaN(values[0]) ? Mark.Points : Mark.LinePoints, table, x, Name)
        {
            Low = "power_low",
            High = "power_high",
            Series = [.. columns.Skip(1).Take(1)],
        };
        yield return new Plot(Name, "Power of the neutrality test", [layer])
        {
            YRange = (0, 1),
            LogX = values.Min() > 0 && values.Max() >= 20 * values.Min(),
            Facets = [.. columns.Skip(2)],
            Caption =
                "The share of simulated communities in which neutrality is rejected, with 95% Jeffreys intervals.",
        };
    }

    protected override void Analyse(CellInput cell, Work work)
    {
        var decisions = cell.Rows(NeutralityStep.TableName)
            .Select(row => row[NeutralityStep.Rejected])
            .Where(value => !value.IsMissing)
            .ToList();
        var rejections = decisions.Count(value => value.IsTrue);
        var (low, high) = Proportion.Jeffreys(rejections, decisions.Count);
        work.Output.Add(Schema, decisions.Count, rejections, (double)rejections / decisions.Count, low, high);
    }
}
