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
}
