using MathNet.Numerics.Distributions;
using Untb.Models.Numerics;

namespace Untb.Models.Inference;

/// <summary>Intervals for a binomial proportion, such as a test's power.</summary>
public static class Proportion
{
    /// <summary>
    /// Jeffreys' interval, reaching 0 when there are no successes and 1 when there are no failures (Brown, Cai and
    /// DasGupta 2001).
    /// </summary>
    public static Interval Jeffreys(int successes, int trials, double confidence = 0.95)
    {
        double Quantile(double p) => Beta.InvCDF(successes + 0.5, trials - successes + 0.5, p);
        var tail = (1 - confidence) / 2;
        return new Interval(successes == 0 ? 0 : Quantile(tail), successes == trials ? 1 : Quantile(1 - tail));
    }
}
