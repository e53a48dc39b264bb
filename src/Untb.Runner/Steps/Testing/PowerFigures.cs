using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

/// <summary>The figure of the table `power`.</summary>
internal static class PowerFigures
{
    private const string Power = "power";

    public static Plot Of(Table table, Results results)
    {
        var test = Identity.Test.Name;
        var varying = results.Varying(table);
        var sweep = results.Analyses.OfType<DetectabilityStep>().SelectMany(results.OptionsOf).FirstOrDefault();

        // The first axis goes along the bottom, the next gives the series, and the rest the panels.
        var axes = InOrder(
            varying.Except([test, Identity.Solution.Name]),
            table,
            sweep is null ? null : SweepAnalysis.AxisOf(sweep)
        );
        var x = axes.FirstOrDefault(test);
        var others = axes.Skip(1).ToList();
        if (varying.Contains(test) && x != test)
        {
            others.Insert(0, test);
        }

        // The solutions of one cell need not continue those of the next, so no line joins them.
        var values = table.Rows.Select(row => row[x].Real).ToList();
        var isJoined = !double.IsNaN(values[0]) && !varying.Contains(Identity.Solution.Name);
        var powers = new Layer(isJoined ? Mark.LinePoints : Mark.Points, table, x, Power)
        {
            Low = "power_low",
            High = "power_high",
            Series = [.. others.Take(1)],
        };
        List<Layer> layers = [powers];
        if (sweep is not null)
        {
            layers.Add(Wanted(sweep.Get(DetectabilityStep.Level)));
        }

        var title = varying.Contains(test) ? "Power of each test" : $"Power of the {table.Rows.First()[test]} test";
        return new Plot(Power, title, layers)
        {
            YRange = (0, 1),
            LogX = values.Min() > 0 && values.Max() >= 20 * values.Min(),
            Facets = [.. others.Skip(1)],
            Caption = Caption(table, results),
        };
    }

    // First the axis of the sweep, or else the numeric one with the most values.
    private static List<string> InOrder(IEnumerable<string> axes, Table table, string? along) =>
        axes.OrderByDescending(name => name == along)
            .ThenByDescending(name => table.Rows.First()[name].IsNumber)
            .ThenByDescending(name => table.Rows.DistinctBy(row => row[name]).Count())
            .ToList();

    private static Layer Wanted(double level)
    {
        var wanted = new Table(new TableSchema("wanted", "", [Column.Real(Power, "")]));
        wanted.Add(level);
        return new Layer(Mark.Rule, wanted, null, Power) { IsMuted = true, Label = "the power wanted" };
    }

    private static string Caption(Table table, Results results)
    {
        var trials = $"{(results.Source == SourceKind.Model ? "simulated " : "")}{Prose.Datasets(results)}";
        var caption = $"The share of {trials} in which neutrality is rejected, with 95% Jeffreys intervals.";
        if (table.Schema.Has(Identity.Solution.Name))
        {
            caption += " Each solution of the calibration has a point, and a cell with no solution has none.";
        }

        return caption;
    }
}
