using System.Numerics;

namespace Untb.Models.Communities;

/// <summary>Preston's (1948) doubling classes of abundance: 1, 2, 3–4, 5–8 and so on.</summary>
public static class Octaves
{
    // Enough for any int, even one that is shared with the next class.
    private const int MostOctaves = 33;

    /// <summary>The least and greatest abundance of a class, counted from 0.</summary>
    public static (long Least, long Greatest) Range(int octave) => ((1L << octave) / 2 + 1, 1L << octave);

    /// <summary>The number of species in each class.</summary>
    /// <param name="community">The sample.</param>
    /// <param name="splitBoundaries">
    /// Preston's own way: a species at a power of two is shared with the next class.
    /// </param>
    /// <param name="classes">How many classes, the last taking all the rest; by default as many as are needed.</param>
    public static double[] Count(Community community, bool splitBoundaries = false, int? classes = null)
    {
        var species = new double[Math.Max(MostOctaves, classes ?? 0)];
        var last = (classes ?? MostOctaves) - 1;
        var used = 0;
        foreach (var abundance in community.Abundances)
        {
            var octave = BitOperations.Log2(BitOperations.RoundUpToPowerOf2((uint)abundance));
            var other = Math.Min(last, splitBoundaries && int.IsPow2(abundance) ? octave + 1 : octave);
            species[Math.Min(last, octave)] += 0.5;
            species[other] += 0.5;
            used = Math.Max(used, other + 1);
        }

        return species[..(classes ?? used)];
    }
}
