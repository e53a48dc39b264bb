using Untb.Models.Dynamics;
using Untb.Models.Likelihood;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>How well J and S determine Ewens' θ. The sample must have a finite estimate.</summary>
internal static class EwensUncertainty
{
    private const int CurvePoints = 101;

    // The curve goes this many times as deep as the support interval, to show what lies beyond its ends.
    private const double CurveDepth = 2.5;

    /// <summary>The central 95% of the estimates from neutral samples of the same size, drawn at θ.</summary>
    public static Interval Bootstrap(
        double theta,
        int individuals,
        int replicates,
        RandomSource random,
        IParallelLoop loop
    )
    {
        var estimates = new double[replicates];
        loop.For(replicates, index =>
        {
            var replicate = NeutralSampler.Sample(theta, 1, individuals, random.Fork(index));
            estimates[index] = Ewens.FitTheta(individuals, replicate.Richness);
        });
        return Interval.Central(estimates);
    }

    /// <summary>The log-likelihood less its maximum, around a support interval of so many units.</summary>
    public static IEnumerable<(double Theta, double Support)> SupportCurve(int individuals, int richness, double units)
    {
        var greatest = Ewens.Support(individuals, richness, Ewens.FitTheta(individuals, richness));
        var range = Ewens.SupportInterval(individuals, richness, CurveDepth * units);
        for (var index = 0; index < CurvePoints; index++)
        {
            var theta = range.InLogs(index / (CurvePoints - 1.0));
            yield return (theta, Ewens.Support(individuals, richness, theta) - greatest);
        }
    }
}
