using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>The uncertainty of each site's immigration, as estimated from G_ST.</summary>
internal static class ImmigrationBootstrap
{
    /// <summary>Each site's 95% interval of m, from drawing its individuals again.</summary>
    public static List<Interval> Intervals(
        IReadOnlyList<IReadOnlyList<(int Species, int Count)>> sites,
        int replicates,
        RandomSource random,
        IParallelLoop loop
    )
    {
        var resampled = new IReadOnlyList<SiteImmigration>[replicates];
        loop.For(replicates, index => resampled[index] = SiteImmigration.Resample(sites, random.Fork(index)));

        List<Interval> intervals = [];
        for (var site = 0; site < sites.Count; site++)
        {
            intervals.Add(Interval.Central(resampled.Select(replicate => replicate[site].M)));
        }

        return intervals;
    }
}
