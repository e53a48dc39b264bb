using Untb.Models.Communities;
using Untb.Models.Numerics;

namespace Untb.Models.Inference;

/// <summary>Measures how far groups differ in the number of species that their immigrant ancestors hold.</summary>
/// <param name="table">All sites.</param>
/// <param name="ancestors">Each site's number of immigrant ancestors.</param>
/// <param name="groupCount">The number of groups.</param>
internal sealed class GroupRichness(SiteTable table, double[] ancestors, int groupCount)
{
    private const double LeastLogTheta = -10;
    private const double GreatestLogTheta = 25;

    /// <summary>Twice the gain in Ewens' log-likelihood from giving each group its own θ.</summary>
    public double LikelihoodRatio(int[] groups)
    {
        var species = RichnessOf(groups);
        var sizes = new double[groupCount];
        for (var site = 0; site < groups.Length; site++)
        {
            sizes[groups[site]] += ancestors[site];
        }

        // The ancestors are only an estimate, but a group cannot have fewer than it has species.
        List<(double Species, double Ancestors)> all = [.. species.Zip(sizes, (s, a) => ((double)s, Math.Max(s, a)))];
        return 2 * (all.Sum(group => Highest([group])) - Highest(all));
    }

    private static double Highest(List<(double Species, double Ancestors)> groups)
    {
        double Support(double logTheta) =>
            groups.Sum(group => group.Species * logTheta - Stirling.LogRising(Math.Exp(logTheta), group.Ancestors));
        return Support(Roots.Peak(Support, LeastLogTheta, GreatestLogTheta, 1e-6));
    }

    private int[] RichnessOf(int[] groups)
    {
        var richness = new int[groupCount];
        var lastSeen = new int[groupCount];
        for (var species = 0; species < table.SpeciesCount; species++)
        {
            foreach (var (site, _) in table.Occurrences(species))
            {
                richness[groups[site]] += lastSeen[groups[site]] == species + 1 ? 0 : 1;
                lastSeen[groups[site]] = species + 1;
            }
        }

        return richness;
    }
}
