using MathNet.Numerics;
using Untb.Models.Distributions;
using Untb.Models.Numerics;

namespace Untb.Models.Inference;

/// <summary>A chi-square statistic with its degrees of freedom.</summary>
/// <param name="Statistic">The statistic.</param>
/// <param name="Degrees">Its degrees of freedom; below 1 there were too few classes to judge the fit.</param>
public readonly record struct ChiSquare(double Statistic, int Degrees)
{
    /// <summary>The degrees of freedom at which Dewdney (2000) compares scores.</summary>
    public const int CommonDegrees = 10;

    /// <summary>
    /// The statistic that has the same tail probability at 10 degrees of freedom, however far out; or NaN.
    /// </summary>
    public double Score
    {
        get
        {
            if (Degrees < 1)
            {
                return double.NaN;
            }

            if (Statistic <= 0)
            {
                return 0;
            }

            var target = LogOddsOfTail(Statistic, Degrees);
            double Excess(double logScore) => LogOddsOfTail(Math.Exp(logScore), CommonDegrees) - target;
            return Math.Exp(Roots.Between(Excess, -60, Math.Log(2 * Statistic + 200)));
        }
    }

    /// <summary>
    /// Pearson's test of a fit. Classes are pooled from the lowest up until each expects enough species; the last is
    /// open-ended. The degrees of freedom are the classes, less one, less the parameters.
    /// </summary>
    /// <param name="survey">The survey.</param>
    /// <param name="cumulative">The fitted chance of a class at or below a number of units.</param>
    /// <param name="parameters">How many parameters were fitted.</param>
    /// <param name="leastExpected">The species that a pooled class must expect.</param>
    public static ChiSquare Test(
        Survey survey,
        Func<double, double> cumulative,
        int parameters,
        double leastExpected = 5
    )
    {
        double richness = survey.Classes.Count,
            least = leastExpected / richness,
            edge = 0,
            below = 0,
            statistic = 0;
        int classes = 0,
            counted = 0;
        while (below < 1)
        {
            edge =
                below + 2 * least > 1 ? double.PositiveInfinity : Roots.FirstReaching(cumulative, edge, below + least);
            var upTo = double.IsFinite(edge) ? cumulative(edge) : 1;
            if (upTo + least > 1)
            {
                // What is left would be too little for a class of its own.
                edge = double.PositiveInfinity;
                upTo = 1;
            }

            var observed = survey.Classes.Skip(counted).TakeWhile(each => each <= edge).Count();
            var expected = richness * (upTo - below);
            statistic += (observed - expected) * (observed - expected) / expected;
            below = upTo;
            counted += observed;
            classes++;
        }

        return new ChiSquare(statistic, classes - 1 - parameters);
    }

    // ln(Q/P), which keeps its digits in both tails. Where Q underflows, its asymptotic series takes over
    // (DLMF 8.11.2).
    private static double LogOddsOfTail(double statistic, int degrees)
    {
        double a = degrees / 2.0,
            x = statistic / 2,
            upper = SpecialFunctions.GammaUpperRegularized(a, x);
        if (upper > 1e-280)
        {
            return Math.Log(upper) - Math.Log(Math.Max(1e-300, SpecialFunctions.GammaLowerRegularized(a, x)));
        }

        double series = 1,
            term = 1;
        for (var k = 1; Math.Abs(term) > 1e-16; k++)
        {
            term *= (a - k) / x;
            series += term;
        }

        return (a - 1) * Math.Log(x) - x - SpecialFunctions.GammaLn(a) + Math.Log(series);
    }
}
