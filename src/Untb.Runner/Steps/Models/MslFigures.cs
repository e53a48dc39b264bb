using Untb.Runner.Contract;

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
}
