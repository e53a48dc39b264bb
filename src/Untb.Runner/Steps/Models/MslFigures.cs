using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Models;

/// <summary>The figures of `msl`: its averaged distribution, and its extinctions.</summary>
internal static class MslFigures
{
    public static IEnumerable<Exhibit> Of(Results results)
    {
        if (results.Find(MslModel.Averaged.Name) is { } average)
        {
            yield return new Plot(
                MslModel.Averaged.Name,
                "The averaged distribution and the logistic-J",
                [
                    new(Mark.Line, average, "individuals", "mean_species") { Label = "MSL system" },
                    new(Mark.Line, average.Where(row => row["logistic_j"].Real > 0), "individuals", "logistic_j")
                    {
                        Label = "logistic-J",
                    },
                ]
            )
            {
                XLabel = "abundance",
                YLabel = "species",
                LogX = true,
                LogY = true,
                Facets = results.VaryingCells(average),
            };
            yield return Inverted(average, results.VaryingCells(average));
        }

        if (results.Find(MslModel.Losses.Name) is { } losses)
        {
            var cycles = new Layer(Mark.Histogram, losses, "cycle", null);
            yield return new Plot(MslModel.Losses.Name, "When species are lost", [cycles])
            {
                YLabel = "extinctions, over all runs",
                Facets = results.VaryingCells(losses),
            };
        }
    }

    // Dewdney's check by eye: a hyperbola becomes a straight line. Towards the outer limit both curves leave the page.
    private static Plot Inverted(Table average, IReadOnlyList<string> facets)
    {
        var reached = average.Rows.Where(row => row["logistic_j"].Real > 0).Select(row => row["individuals"].Real);
        var halfway = reached.DefaultIfEmpty().Max() / 2;
        var rare = average.Where(row => row["individuals"].Real <= halfway);
        Layer Of(string column, string label)
        {
            var inverses = rare.Rows.Select(Value (row) => 1 / row[column].Real);
            var table = rare.With(Column.Real("Inverse", ""), inverses);
            return new Layer(Mark.Line, table, "individuals", "Inverse") { Label = label };
        }

        return new Plot(
            "msl_inverted",
            "The same, inverted",
            [Of("mean_species", "MSL system"), Of("logistic_j", "logistic-J")]
        )
        {
            XLabel = "abundance",
            YLabel = "1 / species",
            Facets = facets,
            Caption = "Up to half the outer limit. A pure hyperbola would be a straight line.",
        };
    }
}
