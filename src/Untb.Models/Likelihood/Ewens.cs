using Untb.Models.Communities;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>Ewens' (1972) sampling formula: a neutral sample without dispersal limitation.</summary>
public static class Ewens
{
    // Newton's method ends at this step in ln θ. The rounds only guard against an endless loop.
    private const double ThetaTolerance = 1e-11;
    private const int MostRounds = 100;

    /// <summary>The logarithm of the probability of a sample's abundances (Hankin 2007, equation 2).</summary>
    public static double LogLikelihood(Community community, double theta) =>
        LogLikelihood(Spectrum.Of(community), theta);

    /// <summary>The part of the log-likelihood that depends on θ, for which J and S suffice (equation 3).</summary>
    public static double Support(int individuals, int richness, double theta) =>
        theta switch
        {
            0 => richness <= 1 ? -Stirling.LogFactorial(Math.Max(0, individuals - 1)) : double.NegativeInfinity,
            double.PositiveInfinity => richness == individuals ? 0 : double.NegativeInfinity,
            _ => richness * Math.Log(theta) - Stirling.LogRising(theta, individuals),
        };

    /// <summary>The mean number of species among so many individuals.</summary>
    public static double ExpectedRichness(int individuals, double theta) =>
        theta * Stirling.LogRisingSlope(theta, individuals);

    /// <summary>
    /// The most likely θ: 0 for one species, infinite for none but singletons, NaN below two individuals.
    /// </summary>
    public static double FitTheta(int individuals, int richness)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(richness, individuals);
        if (individuals < 2)
        {
            return double.NaN;
        }

        if (richness <= 1)
        {
            return 0;
        }

        if (richness == individuals)
        {
            return double.PositiveInfinity;
        }

        var theta = (richness - 1) / Math.Log((double)individuals / richness);
        for (var round = 0; round < MostRounds; round++)
        {
            var step = Newton.LogStep(
                theta,
                richness / theta - Stirling.LogRisingSlope(theta, individuals),
                -richness / (theta * theta) - Stirling.LogRisingCurvature(theta, individuals)
            );
            theta *= Math.Exp(step);
            if (Math.Abs(step) < ThetaTolerance)
            {
                break;
            }
        }

        return theta;
    }

    /// <summary>
    /// The values of θ whose support is within <paramref name="units"/> of the greatest (Edwards 1992).
    /// </summary>
    public static Interval SupportInterval(int individuals, int richness, double units = 2)
    {
        var best = FitTheta(individuals, richness);
        if (double.IsNaN(best))
        {
            return new Interval(0, double.PositiveInfinity);
        }

        // A ln θ that stands for infinity.
        const double Far = 300;
        double level = Support(individuals, richness, best) - units,
            centre = Math.Clamp(Math.Log(best), -Far, Far);
        double End(double from, double to) =>
            Math.Exp(Roots.Between(x => Support(individuals, richness, Math.Exp(x)) - level, from, to));

        return new Interval(best == 0 ? 0 : End(-Far, centre), double.IsInfinity(best) ? best : End(centre, Far));
    }

    internal static double LogLikelihood(Spectrum sample, double theta) =>
        sample.LogConstant + Support(sample.Individuals, sample.Richness, theta);
}
