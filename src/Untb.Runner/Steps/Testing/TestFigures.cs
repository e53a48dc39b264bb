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
    /// <param name="kept">The table of its replicates.</param>
    /// <param name="results">Its spec's tables.</param>
    /// <param name="statistic">The column that its samples and replicates share.</param>
    /// <param name="histogram">The names and caption of the figure of that column.</param>
    public static IEnumerable<Exhibit> AmongReplicates(
        Analysis test,
        TableSchema kept,
        Results results,
        string statistic,
        Plot histogram
    )
    {
        if (results.Find(test.Name) is not { } outcomes)
        {
            yield break;
        }

        var tested = Status.Estimated(outcomes);
        if (tested.RowCount == 0 || !tested.Schema.Has(statistic))
        {
            yield break;
        }

        var replicates = kept.Name;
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

    /// <summary>Which of a census's samples most deserve a panel, where a figure has no room for all.</summary>
    public static PanelRanking? BySmallestPValue(Results results)
    {
        var bySample = results.IsRepeated
            ? null
            : TestOutcome
                .AllIn(results)
                .SelectMany(outcome => outcome.Tested.Select(each => (each.Row, P: outcome.StoredPValue(each))))
                .Where(each => each.Row.Table.Schema.Has(Identity.Sample.Name))
                .ToLookup(each => each.Row[Identity.Sample.Name]);
        if (bySample is not { Count: > 0 })
        {
            return null;
        }

        double Smallest(Row panel)
        {
            var axes = results.Axes.Append(Identity.Time).Select(axis => axis.Name).Where(panel.Table.Schema.Has);
            bool Matches(Row row) => axes.Where(row.Table.Schema.Has).All(axis => row[axis] == panel[axis]);
            return bySample[panel[Identity.Sample.Name]]
                .Where(each => Matches(each.Row))
                .Select(each => each.P)
                .DefaultIfEmpty(double.PositiveInfinity)
                .Min();
        }

        return new PanelRanking(Smallest, "with the smallest p-values in any test");
    }

    public static Plot PValues(TestOutcome test)
    {
        var table = new Table(Ranked);
        foreach (var (index, p) in test.Tested.Select(decision => decision.PValue).Order().Index())
        {
            table.Add(index + 1, p, test.Alpha, test.Alpha * (index + 1) / test.Tested.Count);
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
