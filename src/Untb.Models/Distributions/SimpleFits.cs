using Untb.Models.Communities;
using Untb.Models.Numerics;

namespace Untb.Models.Distributions;

/// <summary>The fits of the distributions that have one parameter.</summary>
internal static class SimpleFits
{
    public static DistributionFit LogSeries(AbundanceClasses classes)
    {
        if (classes.AreSingletons)
        {
            return DistributionFit.OfSingletons(("x", 0));
        }

        var law = Distributions.LogSeries.Fit(classes.Richness, classes.Individuals);
        return DistributionFit.Of(classes, law.LogProbability, ("x", law.X));
    }

    public static DistributionFit Geometric(AbundanceClasses classes)
    {
        var p = 1 / classes.Mean;
        return classes.AreSingletons
            ? DistributionFit.OfSingletons(("p", 1))
            : DistributionFit.Of(classes, n => Math.Log(p) + ((n - 1) * Precise.Log1P(-p)), ("p", p));
    }

    /// <summary>The log-likelihood is concave in s, so it has one peak.</summary>
    public static DistributionFit Zipf(AbundanceClasses classes)
    {
        if (classes.AreSingletons)
        {
            return DistributionFit.OfSingletons(("s", double.PositiveInfinity));
        }

        var meanLog = classes.Sum(Math.Log) / classes.Richness;
        double Height(double s) => (-s * meanLog) - Math.Log(Zeta(s));
        var s = 1 + Math.Exp(Roots.Peak(logExcess => Height(1 + Math.Exp(logExcess)), -4, 4));
        var logZeta = Math.Log(Zeta(s));
        return DistributionFit.Of(classes, n => (-s * Math.Log(n)) - logZeta, ("s", s));
    }

    public static DistributionFit LogisticJ(Community community, AbundanceClasses classes)
    {
        if (DiscreteLogisticJ.Fit(community) is not { OuterLimit: var limit } law)
        {
            return DistributionFit.OfSingletons(("outer_limit", 2));
        }

        var scale = law.Probability(1) / (1 - (1 / limit));
        double LogProbability(double n) => Math.Log(scale * Math.Max(0, (1 / n) - (1 / limit)));
        return DistributionFit.Of(classes, LogProbability, ("outer_limit", limit)) with
        {
            Greatest = Math.Ceiling(limit) - 1,
        };
    }

    // Euler and Maclaurin's sum (DLMF 25.2.9), within 10⁻¹² for any s above 1.
    private static double Zeta(double s)
    {
        const double From = 16;
        var sum = 0.0;
        for (var n = 1; n < From; n++)
        {
            sum += Math.Pow(n, -s);
        }

        var third = (s + 1) * (s + 2) / (From * From);
        var fifth = third * (s + 3) * (s + 4) / (From * From);
        var corrections = s / From * ((1.0 / 12) - (third / 720) + (fifth / 30240));
        return sum + (Math.Pow(From, -s) * ((From / (s - 1)) + 0.5 + corrections));
    }
}
