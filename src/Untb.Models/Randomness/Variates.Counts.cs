using Untb.Models.Numerics;

namespace Untb.Models.Randomness;

internal static partial class Variates
{
    // Below this mean, searching the distribution from 0 beats rejection, which is valid from a mean of 10.
    private const double SearchBelow = 20;

    // A search that gets this far has only met rounding error: the chance is below 10⁻⁵⁰.
    private const int SearchLimit = 128;

    private static readonly double[] Reciprocals = [.. Enumerable.Range(0, SearchLimit).Select(k => 1.0 / (k + 1))];

    /// <summary>The successes in <paramref name="trials"/> trials. A chance outside 0 to 1 is clamped.</summary>
    public static int NextBinomial(this RandomSource random, int trials, double chance)
    {
        if (chance > 0.5)
        {
            return trials - random.NextBinomial(trials, 1 - chance);
        }

        var mean = trials * chance;
        if (mean >= SearchBelow)
        {
            return BinomialByRejection(random, trials, chance);
        }

        return mean > 0 ? BinomialBySearch(random, trials, chance) : 0;
    }

    /// <summary>Poisson, for a mean up to 10¹⁵.</summary>
    public static long NextPoisson(this RandomSource random, double mean)
    {
        if (mean >= SearchBelow)
        {
            return PoissonByRejection(random, mean);
        }

        while (true)
        {
            double left = random.NextDouble(),
                mass = Math.Exp(-mean);
            for (var k = 0; k < SearchLimit; k++)
            {
                left -= mass;
                if (left <= 0)
                {
                    return k;
                }

                mass *= mean * Reciprocals[k];
            }
        }
    }

    /// <summary>How many marked items are among <paramref name="draws"/> taken without replacement.</summary>
    public static int NextHypergeometric(this RandomSource random, int population, int marked, int draws)
    {
        // Give each item a uniform key and take the smallest. The keys of the marked items split at their median,
        // whose rank among the rest is beta-binomial, so each round halves what is undecided.
        var (unmarked, taken) = (population - marked, 0);
        while (marked > 0 && draws > 0)
        {
            var half = (marked + 1) / 2;
            var before = random.NextBinomial(unmarked, random.NextBeta(half, marked + 1 - half));
            if (half + before <= draws)
            {
                taken += half;
                draws -= half + before;
                marked -= half;
                unmarked -= before;
            }
            else
            {
                marked = half - 1;
                unmarked = before;
            }
        }

        return taken;
    }

    private static int BinomialBySearch(RandomSource random, int trials, double chance)
    {
        double odds = chance / (1 - chance),
            scale = (trials + 1.0) * odds;
        var none = Math.Exp(trials * Precise.Log1P(-chance));
        while (true)
        {
            double left = random.NextDouble(),
                mass = none;
            for (var k = 0; k < SearchLimit && k <= trials; k++)
            {
                left -= mass;
                if (left <= 0)
                {
                    return k;
                }

                mass *= scale * Reciprocals[k] - odds;
            }
        }
    }

    // Transformed rejection with a squeeze: BTRS in Hörmann (1993), "The generation of binomial random variates".
    private static int BinomialByRejection(RandomSource random, int trials, double chance)
    {
        double mean = trials * chance,
            spread = Math.Sqrt(mean * (1 - chance));
        double b = 1.15 + 2.53 * spread,
            a = -0.0873 + 0.0248 * b + 0.01 * chance,
            squeeze = 0.92 - 4.2 / b;
        while (true)
        {
            double u = random.NextDouble() - 0.5,
                v = random.NextDouble(),
                edge = 0.5 - Math.Abs(u);
            var k = Math.Floor((2 * a / edge + b) * u + mean + 0.5);
            if (edge >= 0.07 && v <= squeeze)
            {
                return (int)k;
            }

            if (k < 0 || k > trials)
            {
                continue;
            }

            var mode = Math.Floor((trials + 1.0) * chance);
            var height = v * (2.83 + 5.1 / b) * spread / (a / (edge * edge) + b);
            var logRatioToMode =
                LogFactorial.Ratio(mode, k)
                + LogFactorial.Ratio(trials - mode, trials - k)
                + (k - mode) * Math.Log(chance / (1 - chance));
            if (Math.Log(height) <= logRatioToMode)
            {
                return (int)k;
            }
        }
    }

    // PTRS in Hörmann (1993), "The transformed rejection method for generating Poisson random variables".
    private static long PoissonByRejection(RandomSource random, double mean)
    {
        double b = 0.931 + 2.53 * Math.Sqrt(mean),
            a = -0.059 + 0.02483 * b,
            squeeze = 0.9277 - 3.6224 / (b - 2);
        while (true)
        {
            double u = random.NextDouble() - 0.5,
                v = random.NextDouble(),
                edge = 0.5 - Math.Abs(u);
            var k = Math.Floor((2 * a / edge + b) * u + mean + 0.43);
            if (edge >= 0.07 && v <= squeeze)
            {
                return (long)k;
            }

            var height = v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
            if (k >= 0 && Math.Log(height) <= LogFactorial.Poisson(k, mean))
            {
                return (long)k;
            }
        }
    }
}
