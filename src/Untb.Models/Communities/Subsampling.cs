using Untb.Models.Randomness;

namespace Untb.Models.Communities;

/// <summary>Smaller samples from a larger one, at a cost for each species rather than each individual.</summary>
public static class Subsampling
{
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
}
