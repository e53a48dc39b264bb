using Untb.Runner.Contract;

namespace Untb.Runner.Steps.Models;

/// <summary>Says how many species `msl` loses or, if it loses none, how many are singletons.</summary>
internal static class MslWords
{
    public static string? Headline(Results results)
    {
        if (results.RowCount(MslModel.Losses.Name) > 0 && results.Find(MslModel.Runs.Name) is { } runs)
        {
            return $"A run loses {Prose.CellMeans(results, runs, "extinctions")} species on average.";
        }

        if (results.Find(MslModel.Averaged.Name)?.Where(row => row["individuals"].Real == 1) is not { } lowest)
        {
            return null;
        }

        return $"On average {Prose.CellMeans(results, lowest, "mean_species")} species are singletons, "
            + $"against {Prose.CellMeans(results, lowest, "logistic_j")} under the logistic-J.";
    }
}
