using MathNet.Numerics;

namespace Untb.Models.Inference;

/// <summary>Two-sided tests of whether two independent sets of replicates have the same distribution.</summary>
internal static class TwoSampleTests
{
    // The exact test takes time in proportion to the product of the sizes: about a millisecond at this one.
    private const long MostExactPairs = 250_000;

    /// <summary>Fisher's exact test of two proportions, as twice the smaller tail.</summary>
    public static double Fisher(int successes, int trials, int otherSuccesses, int otherTrials)
    {
        var all = successes + otherSuccesses;
        var logWays = SpecialFunctions.BinomialLn(trials + otherTrials, all);
        double lower = 0,
            upper = 0;
        for (var count = Math.Max(0, all - otherTrials); count <= Math.Min(all, trials); count++)
        {
            var chance = Math.Exp(
                SpecialFunctions.BinomialLn(trials, count)
                    + SpecialFunctions.BinomialLn(otherTrials, all - count)
                    - logWays
            );
            lower += count <= successes ? chance : 0;
            upper += count >= successes ? chance : 0;
        }

        return Math.Min(1, 2 * Math.Min(lower, upper));
    }

    /// <summary>
    /// The Kolmogorov–Smirnov test. Its p-value is exact, also with ties, for up to 500 values a side. Beyond that it
    /// is the leading term of the limit, 2·exp(−2·D²·nm/(n + m)), which ties only make more cautious.
    /// </summary>
    public static double KolmogorovSmirnov(IReadOnlyList<double> first, IReadOnlyList<double> second)
    {
        long n = first.Count,
            m = second.Count;
        double[] pooled = [.. first, .. second];
        long[] moves = [.. first.Select(_ => m), .. second.Select(_ => -n)];
        Array.Sort(pooled, moves);

        // The gap between the two distribution functions, times nm, counts only where a run of ties ends.
        var endsRun = new bool[pooled.Length];
        long gap = 0,
            widest = 0;
        for (var index = 0; index < pooled.Length; index++)
        {
            gap += moves[index];
            endsRun[index] = index == pooled.Length - 1 || pooled[index + 1] != pooled[index];
            widest = endsRun[index] ? Math.Max(widest, Math.Abs(gap)) : widest;
        }

        if (widest == 0)
        {
            return 1;
        }

        return n * m <= MostExactPairs
            ? ChanceOfGap(widest, n, m, endsRun)
            : Math.Min(1, 2 * Math.Exp(-2.0 * widest * widest / (n * m) / (n + m)));
    }

    /// <summary>The p-value of two samples that do not overlap, which is the least that either test can give.</summary>
    public static double LeastPValue(int size, int otherSize) =>
        Math.Min(1, 2 * Math.Exp(-SpecialFunctions.BinomialLn(size + otherSize, size)));

    // Deals the pooled values to the two samples at random, and adds up the deals as they first reach the gap.
    private static double ChanceOfGap(long gap, long n, long m, bool[] endsRun)
    {
        var chances = new double[n + 1];
        chances[0] = 1;
        double reached = 0;
        for (var dealt = 1; dealt <= n + m; dealt++)
        {
            double left = n + m - dealt + 1;
            for (var inFirst = Math.Min(dealt, n); inFirst >= Math.Max(0, dealt - m); inFirst--)
            {
                var inSecond = dealt - inFirst;
                var bySecond = chances[inFirst] * (m - inSecond + 1) / left;
                var byFirst = inFirst == 0 ? 0 : chances[inFirst - 1] * (n - inFirst + 1) / left;
                var isReached = endsRun[dealt - 1] && Math.Abs(inFirst * m - inSecond * n) >= gap;
                chances[inFirst] = isReached ? 0 : byFirst + bySecond;
                reached += isReached ? byFirst + bySecond : 0;
            }
        }

        return Math.Min(1, reached);
    }
}
