using Untb.Models.Likelihood;
using Untb.Runner.Contract;

namespace Untb.Runner.Steps.Sites;

/// <summary>Why a dataset may not serve an analysis of several samples.</summary>
internal static class SiteStatus
{
    public const string Unnamed = "unnamed_species";
    public const string OneSample = "one_sample";

    /// <summary>`ok`, or why the likelihood of all samples together has no estimate.</summary>
    public static string Of(Dataset dataset)
    {
        if (!dataset.CanMatchSpecies)
        {
            return Unnamed;
        }

        var table = dataset.Counts;
        var individuals = (int)Math.Min(int.MaxValue, table.Individuals);
        return MultiSample.HasEstimate(table) ? Status.Ok : Status.Of(individuals, table.Richness);
    }

    public static void WarnOfEmptySamples(Dataset dataset, Output output)
    {
        var empty = dataset.Samples.Where(sample => sample.Amounts.Count == 0).Select(each => each.Name).ToList();
        if (empty.Count > 0 && dataset.Occupied > 0)
        {
            output.Warn($"left out {Plural.Of(empty.Count, "empty sample")}: {Prose.Few(empty, 5)}");
        }
    }
}
