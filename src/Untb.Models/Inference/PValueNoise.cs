using MathNet.Numerics.Distributions;

namespace Untb.Models.Inference;

/// <summary>What chance alone can do to bootstrap p-values.</summary>
internal static class PValueNoise
{
    /// <summary>Whether a p-value is within two standard errors of a threshold, were that its true value.</summary>
    /// <param name="p">The p-value.</param>
    /// <param name="threshold">The threshold.</param>
    /// <param name="tails">1 if the p-value is one tail of the replicates, and 2 if it is twice one.</param>
    /// <param name="replicates">The replicates behind it.</param>
    public static bool IsNear(double p, double threshold, int tails, int replicates)
    {
        var tail = threshold / tails;
        return Math.Abs(p - threshold) < 2 * tails * Math.Sqrt(tail * (1 - tail) / replicates);
    }

    /// <summary>The chance that at least so many of some independent neutral samples are rejected.</summary>
    public static double ChanceOfAtLeast(int rejections, int samples, double alpha) =>
        1 - Binomial.CDF(alpha, samples, rejections - 1);
}
