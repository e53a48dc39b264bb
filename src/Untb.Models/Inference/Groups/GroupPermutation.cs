using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>Tests a statistic by dealing the groups out among the sites at random.</summary>
/// <param name="groups">Each site's group, numbered from 0.</param>
/// <param name="permutations">How many times.</param>
internal sealed class GroupPermutation(int[] groups, int permutations)
{
    // Permutations that share a stream.
    private const int Chunk = 50;

    // Equal statistics can differ in their last digits.
    private const double Tie = 1e-9;

    private readonly int[] _sizes = [.. groups.CountBy(group => group).Select(each => each.Value)];

    /// <summary>The least p-value of a statistic that is greatest in just one way, but for the groups' names.</summary>
    public double LeastPValue => Least(_sizes.CountBy(size => size).Sum(same => Stirling.LogFactorial(same.Value)));

    /// <summary>That of a statistic of ranks, which is greatest whenever the groups do not overlap.</summary>
    public double LeastPValueOfRanks => Least(Stirling.LogFactorial(_sizes.Length));

    /// <summary>The share of the permutations, with the true one among them, whose statistic is as high.</summary>
    public double PValue(Func<int[], double> statistic, RandomSource random, IParallelLoop loop)
    {
        var observed = statistic(groups);
        var asHigh = new int[(permutations + Chunk - 1) / Chunk];
        loop.For(asHigh.Length, chunk =>
        {
            var stream = random.Fork(chunk);
            int[] dealt = [.. groups];
            for (var left = Math.Min(Chunk, permutations - chunk * Chunk); left > 0; left--)
            {
                Shuffle(dealt, stream);
                asHigh[chunk] += statistic(dealt) >= observed - Tie * (1 + Math.Abs(observed)) ? 1 : 0;
            }
        });
        return (1.0 + asHigh.Sum()) / (1 + permutations);
    }

    private static void Shuffle(int[] values, RandomSource random)
    {
        for (var index = values.Length - 1; index > 0; index--)
        {
            var other = random.NextInt(index + 1);
            (values[index], values[other]) = (values[other], values[index]);
        }
    }

    private double Least(double logTies)
    {
        var logWays = Stirling.LogFactorial(groups.Length) - _sizes.Sum(size => Stirling.LogFactorial(size));

        // Rounded, so that a twentieth is exactly the level of 5%.
        return Math.Max(Math.Round(Math.Exp(logTies - logWays), 12), 1.0 / (1 + permutations));
    }
}
