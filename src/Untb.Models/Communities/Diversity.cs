using Untb.Models.Numerics;

namespace Untb.Models.Communities;

/// <summary>Diversity indices of a community.</summary>
public static class Diversity
{
    /// <summary>Shannon's index −Σ p ln p, in nats.</summary>
    public static double Shannon(Community community)
    {
        double individuals = community.Individuals,
            sum = 0;
        foreach (var abundance in community.Abundances)
        {
            sum += abundance / individuals * Math.Log(individuals / abundance);
        }

        return sum;
    }

    /// <summary>
    /// Simpson's index: the chance that two individuals drawn at random are of different species.
    /// NaN where two cannot be drawn.
    /// </summary>
    public static double Simpson(Community community, bool withReplacement = false)
    {
        double removed = withReplacement ? 0 : 1,
            samePairs = 0;
        foreach (var abundance in community.Abundances)
        {
            samePairs += abundance * (abundance - removed);
        }

        return 1 - samePairs / (community.Individuals * (community.Individuals - removed));
    }

    /// <summary>
    /// Hill's (1973) number of an order from 0 to infinity: so many equally common species would be as diverse.
    /// </summary>
    public static double Hill(Community community, double order)
    {
        var shares = community.Abundances.ToArray().Select(abundance => (double)abundance / community.Individuals);
        return order switch
        {
            _ when community.Richness == 0 => 0,
            1 => Math.Exp(Shannon(community)),
            double.PositiveInfinity => 1 / shares.Max(),
            _ => Math.Pow(shares.Sum(share => Math.Pow(share, order)), 1 / (1 - order)),
        };
    }

    /// <summary>
    /// The bias-corrected Chao1, S + f₁(f₁ − 1)/(2(f₂ + 1)), from the singletons and doubletons. It estimates a lower
    /// bound of the richness with the unseen species.
    /// </summary>
    public static double Chao1(Community community) =>
        community.Richness
        + community.Singletons * (community.Singletons - 1.0) / (2 * (community.Abundances.Count(2) + 1.0));

    /// <summary>
    /// The estimated share of the community's individuals whose species are in the sample (Chao and Jost 2012). NaN
    /// for fewer than two individuals.
    /// </summary>
    public static double Coverage(Community community)
    {
        var singletons = (community.Individuals - 1.0) * community.Singletons;
        var staying = singletons == 0 ? 0 : singletons / (singletons + 2.0 * community.Abundances.Count(2));
        return community.Individuals < 2 ? double.NaN : 1 - staying * community.Singletons / community.Individuals;
    }

    /// <summary>The exact mean richness of so many individuals, drawn without replacement (Hurlbert 1971).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The sample has fewer, or the size is negative.</exception>
    public static double Rarefied(Community community, int size)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(size);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(size, community.Individuals);
        double ChanceDrawn(int abundance)
        {
            var others = community.Individuals - abundance;
            if (others < size)
            {
                return 1;
            }

            // The chance that the species' individuals are all among those left behind.
            var logLeft = Stirling.LogRising(others - size + 1.0, abundance);
            return -Precise.ExpM1(logLeft - Stirling.LogRising(others + 1.0, abundance));
        }

        var classes = community.Abundances.ToArray().CountBy(abundance => abundance);
        return classes.Sum(each => each.Value * ChanceDrawn(each.Key));
    }
}
