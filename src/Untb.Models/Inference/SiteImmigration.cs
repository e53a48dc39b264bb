using Untb.Models.Communities;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>One site's immigration, from how much more alike its individuals are than those of all sites.</summary>
/// <param name="Gst">G_ST of the site, without replacement.</param>
/// <param name="Immigrants">I; infinite if G_ST is not above 0.</param>
/// <param name="M">The immigration probability.</param>
public readonly record struct SiteImmigration(double Gst, double Immigrants, double M)
{
    /// <summary>
    /// The estimates of Munoz, Couteron and Ramesh (2008); NaN for a site with under two individuals.
    /// </summary>
    /// <param name="sites">Each site's counts, with the species that they belong to numbered alike in all.</param>
    public static IReadOnlyList<SiteImmigration> Estimate(IReadOnlyList<IReadOnlyList<(int Species, int Count)>> sites)
    {
        var totals = sites
            .SelectMany(site => site)
            .AggregateBy(each => each.Species, 0.0, (sum, each) => sum + each.Count)
            .ToDictionary();
        var all = totals.Values.Sum();
        return [.. sites.Select(site => EstimateSite(site, totals, all))];
    }

    /// <summary>
    /// The estimates after each site's individuals are drawn again, with replacement: one bootstrap replicate.
    /// </summary>
    public static IReadOnlyList<SiteImmigration> Resample(
        IReadOnlyList<IReadOnlyList<(int Species, int Count)>> sites,
        RandomSource random
    )
    {
        List<IReadOnlyList<(int Species, int Count)>> resampled = [];
        foreach (var site in sites)
        {
            int[] counts = [.. site.Select(each => each.Count)];
            var drawn = Subsampling.Draw(counts, counts.Sum(), withReplacement: true, random);
            resampled.Add([.. site.Select(each => each.Species).Zip(drawn)]);
        }

        return Estimate(resampled);
    }

    private static SiteImmigration EstimateSite(
        IReadOnlyList<(int Species, int Count)> site,
        Dictionary<int, double> totals,
        double all
    )
    {
        var size = site.Sum(each => (double)each.Count);
        var within = site.Sum(each => each.Count * (each.Count - 1.0)) / (size * (size - 1));
        var overall = site.Sum(each => each.Count * (totals[each.Species] - 1)) / (size * (all - 1));
        var gst = (within - overall) / (1 - overall);
        if (size == all)
        {
            return new SiteImmigration(gst, double.NaN, double.NaN);
        }

        var immigrants = gst <= 0 ? double.PositiveInfinity : (all - size) / (all - 1) * (1 / gst - 1);
        return new SiteImmigration(gst, immigrants, 1 / (1 + (size - 1) / immigrants));
    }
}
