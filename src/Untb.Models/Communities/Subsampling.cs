using Untb.Models.Randomness;

namespace Untb.Models.Communities;

/// <summary>Smaller samples from a larger one, at a cost for each species rather than each individual.</summary>
public static class Subsampling
{
    // A clump of this mean already fills any sample, and the Poisson sampler has a limit.
    private const double GreatestClump = 1e12;

    /// <summary>How many of a species' individuals a sample finds, if it finds each with the same chance.</summary>
    public static int Thin(int abundance, double intensity, RandomSource random) =>
        random.NextBinomial(abundance, intensity);

    /// <summary>The counts of a random subsample, in the same order.</summary>
    public static int[] Draw(ReadOnlySpan<int> counts, int size, bool withReplacement, RandomSource random)
    {
        var left = new Community(counts).Individuals;
        ArgumentOutOfRangeException.ThrowIfGreaterThan(size, withReplacement && left > 0 ? int.MaxValue : left);
        var drawn = new int[counts.Length];
        for (var index = 0; index < counts.Length && size > 0; index++)
        {
            drawn[index] = withReplacement
                ? random.NextBinomial(size, (double)counts[index] / left)
                : random.NextHypergeometric(left, counts[index], size);
            size -= drawn[index];
            left -= counts[index];
        }

        return drawn;
    }

    /// <summary>
    /// The counts of a subsample that is met in clumps, in the same order. Each encounter is a random individual with
    /// a Poisson number of companions of its own species, and the last is cut short. It costs ln S an encounter.
    /// </summary>
    /// <param name="counts">The individuals of each species.</param>
    /// <param name="size">The individuals to count.</param>
    /// <param name="clump">The mean number of companions.</param>
    /// <param name="withReplacement">If false, an encounter takes only individuals that are not yet counted.</param>
    /// <param name="random">The stream to draw from.</param>
    internal static int[] DrawClumped(
        ReadOnlySpan<int> counts,
        int size,
        double clump,
        bool withReplacement,
        RandomSource random
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegative(size);
        if (clump is not >= 0)
        {
            throw new ArgumentOutOfRangeException(nameof(clump), clump, "Must be 0 or more.");
        }

        if (clump == 0)
        {
            return Draw(counts, size, withReplacement, random);
        }

        var total = new Community(counts).Individuals;
        ArgumentOutOfRangeException.ThrowIfGreaterThan(size, withReplacement && total > 0 ? int.MaxValue : total);
        var left = new WeightTree();
        for (var species = 0; species < counts.Length; species++)
        {
            left[species] = counts[species];
        }

        var drawn = new int[counts.Length];
        while (size > 0)
        {
            var species = left.Find(random.NextInt((int)left.Total));
            var met = (int)Math.Min(size, 1 + random.NextPoisson(Math.Min(clump, GreatestClump)));
            if (!withReplacement)
            {
                met = Math.Min(met, counts[species] - drawn[species]);
                left[species] -= met;
            }

            drawn[species] += met;
            size -= met;
        }

        return drawn;
    }
}
