using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

/// <summary>
/// The figures of a test: each sample among its replicates, and the p-values of a census's many samples.
/// </summary>
internal static class TestFigures
{
    // A thousand samples of a thousand replicates, which take about 100 MB to draw from.
    private const int MostReplicates = 1_000_000;

    private static readonly TableSchema Ranked = new(
        "ranked",
        "",
        [Column.Integer("rank", ""), Column.Real("p", ""), Column.Real("level", ""), Column.Real("bar", "")]
    );

    /// <param name="test">The test.</param>
    /// <param name="results">Its spec's tables.</param>
    /// <param name="statistic">The column that its samples and replicates share.</param>
    /// <param name="histogram">The names and caption of the figure of that column.</param>
    public static IEnumerable<Exhibit> Of(BootstrapTest test, Results results, string statistic, Plot histogram)
    {
        if (results.Find(test.Name) is not { } outcomes)
        {
            yield break;
        }

        var tested = Status.Estimated(outcomes);
        if (tested.RowCount == 0)
        {
            yield break;
        }

        if (results.Source == SourceKind.Data && results.Cells.Count == 1 && tested.RowCount > 1)
        {
            yield return PValues(test, tested, results.OptionsOf(test).First().Get(BootstrapTest.Alpha));
        }

        var replicates = test.Tables[1].Name;
        if (results.RowCount(replicates) is > 0 and <= MostReplicates)
        {
            yield return histogram with
            {
                Layers =
                [
                    new(Mark.Histogram, results.Load(replicates), statistic, null) { Label = "neutral replicates" },
                    new(Mark.Rule, tested, statistic, null) { Label = "observed" },
                ],
                YLabel = "replicates",
                Facets = results.Varying(outcomes),
            };
        }
    }

    public static PanelRanking? BySmallestPValue(Results results)
    {
        var tables = results.Analyses.OfType<BootstrapTest>().Select(test => results.Find(test.Name)).OfType<Table>();
        var rows = tables.SelectMany(table => Status.Estimated(table).Rows).ToList();
        if (results.Source != SourceKind.Data || rows.Count == 0)
        {
            return null;
        }

        var bySample = rows.ToLookup(row => row[Identity.Sample.Name]);
        double Smallest(Row panel)
        {
            var axes = results.Axes.Select(axis => axis.Name).Where(panel.Table.Schema.Has).ToList();
            return bySample[panel[Identity.Sample.Name]]
                .Where(row => axes.TrueForAll(axis => row[axis] == panel[axis]))
                .Select(row => row[BootstrapTest.PValue].Real)
                .DefaultIfEmpty(double.PositiveInfinity)
                .Min();
        }

        return new PanelRanking(Smallest, "with the smallest p-values in any test");
    }

    private static Plot PValues(BootstrapTest test, Table tested, double alpha)
    {
        var table = new Table(Ranked);
        foreach (var (index, p) in tested.Rows.Select(BootstrapTest.UsablePValue).Order().Index())
        {
            table.Add(index + 1, p, alpha, alpha * (index + 1) / tested.RowCount);
        }

        return new Plot(
            $"{test.Name}_p_values",
            $"The {test.Name} test: every sample's p-value",
            [
                new(Mark.Line, table, "rank", "level") { Label = "the level for one sample", IsMuted = true },
                new(Mark.Points, table, "rank", "p") { Label = "samples" },
                new(Mark.Line, table, "rank", "bar") { Label = "the level allowing for their number" },
            ]
        )
        {
            XLabel = "samples, from the smallest p-value",
            YLabel = "p-value",
            LogY = true,
            Caption = "Samples survive the adjustment up to the last that lies below the rising line.",
        };
    }
}
