using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using Untb.Models.Communities;
using Untb.Models.Numerics;

namespace Untb.Models.Distributions;

/// <summary>
/// The lognormal as a sample shows it (Bulmer 1974): Poisson counts whose mean is lognormal, less the zeros.
/// Chances are good to about 10⁻⁹.
/// </summary>
/// <param name="Mu">The mean of the logarithm of a species' expected count.</param>
/// <param name="Sigma">Its standard deviation, above 0.</param>
public sealed record PoissonLognormal(double Mu, double Sigma)
{
    /// <summary>The logarithm of the share of species that have any individual in the sample.</summary>
    public double LogShareSeen => LogTail(0);

    /// <summary>The most likely one, or null if that is at an edge.</summary>
    public static PoissonLognormal? Fit(Community community) =>
        community.Richness > 0 && new PoissonLognormalFitter(new(community)).Fit() is { Edge: null } fit
            ? new(fit.Estimates[0].Value, fit.Estimates[1].Value)
            : null;

    /// <summary>
    /// The 95% profile interval of σ, if this is the sample's fit. It starts at 0 if a Poisson law fits about as well,
    /// and ends at infinity if a power law does.
    /// </summary>
    public Interval SigmaInterval(Community community) =>
        new PoissonLognormalFitter(new(community)).SigmaInterval(Sigma);

    /// <summary>The logarithm of the chance of a sample's abundances, species by species.</summary>
    public double LogLikelihood(Community community) =>
        new AbundanceClasses(community).Sum(LogWithZeros) - community.Richness * LogShareSeen;

    /// <summary>The chance of an abundance, from 1.</summary>
    public double Probability(long abundance) => Math.Exp(LogWithZeros(abundance) - LogShareSeen);

    /// <summary>The chance of at most a whole abundance.</summary>
    public double Cumulative(double abundance) => 1 - Math.Exp(LogTail(abundance) - LogShareSeen);

    private double LogWithZeros(double count)
    {
        var precision = 1 / (Sigma * Sigma);
        var peak = Math.Min(Math.Max(Math.Log(count), Mu), Math.Log(count + 1 + Math.Max(0, Mu) * precision));
        for (var step = 1.0; Math.Abs(step) > 1e-6; peak += step)
        {
            step = (count - Math.Exp(peak) - (peak - Mu) * precision) / (Math.Exp(peak) + precision);
        }

        return Quadrature.LogIntegral(
                x => count * x - Math.Exp(x) - (x - Mu) * (x - Mu) * precision / 2,
                peak,
                Step(Math.Exp(peak) + precision)
            )
            - Stirling.LogFactorial(count)
            - Math.Log(Sigma)
            - Constants.LogSqrt2Pi;
    }

    // A count passes k when its mean passes the time of the (k + 1)-th arrival, which has a gamma law.
    private double LogTail(double count)
    {
        double Integrand(double x) => (count + 1) * x - Math.Exp(x) + LogNormalTail((x - Mu) / Sigma);
        var top = Math.Log(count + 1);
        var peak = Roots.Peak(Integrand, Math.Min(Mu, top) - 10, top + 1, Step(count + 1 + 1 / (Sigma * Sigma)));
        return Quadrature.LogIntegral(Integrand, peak, Step(count + 1 + 1 / (Sigma * Sigma)))
            - Stirling.LogFactorial(count);
    }

    private static double LogNormalTail(double z) =>
        z < 30
            ? Math.Log(Normal.CDF(0, 1, -z))
            : -z * z / 2 - Math.Log(z + 1 / (z + 2 / (z + 3 / z))) - Constants.LogSqrt2Pi;

    private static double Step(double curvature) => 0.8 / Math.Sqrt(curvature + 4);
}
