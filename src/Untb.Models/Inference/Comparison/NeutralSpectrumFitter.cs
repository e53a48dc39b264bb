using Untb.Models.Communities;
using Untb.Models.Distributions;
using Untb.Models.Numerics;
using Untb.Models.Predictions;

namespace Untb.Models.Inference;

/// <summary>
/// Fits the neutral model's expected spectrum as if species were independent draws from it, as the other distributions
/// are. The likelihood is a ridge along ln(I/θ), whose two ends are both the spectrum without dispersal limitation.
/// </summary>
internal static class NeutralSpectrumFitter
{
    // A peak must stand this far above the edge, since the integrals are good to about 10⁻⁹ for each species.
    private const double Negligible = 1e-6;

    private static readonly double[] Grid = [-7, -4, -2, 0, 2, 4, 6, 8, 11];
    private static readonly Interval LogAlphas = new(-14, 25);

    public static DistributionFit Fit(AbundanceClasses classes)
    {
        if (classes.AreSingletons)
        {
            return DistributionFit.OfSingletons(("theta", double.PositiveInfinity), ("m", 1));
        }

        if (classes.Richness == 1)
        {
            return new(0, [("theta", 0), ("m", 1)], n => n == classes.Individuals ? 0 : double.NegativeInfinity)
            {
                Edge = "one species",
                Greatest = classes.Individuals,
            };
        }

        double Unlimited(double logTheta) => At(classes, Math.Exp(logTheta), 1).LogLikelihood;
        var logAlpha = Roots.Peak(Unlimited, LogAlphas.Low, LogAlphas.High);
        var best = At(classes, Math.Exp(logAlpha), 1) with { Edge = "the model without dispersal limitation" };

        // Across the ridge, 1/θ + 1/I hardly changes, so each search starts from the last.
        DistributionFit OnRidge(double logRatio, double across)
        {
            var (theta, immigrants) = (
                Math.Exp(across) + Math.Exp(across - logRatio),
                Math.Exp(across) + Math.Exp(across + logRatio)
            );
            return At(classes, theta, Immigration.Probability(immigrants, classes.Individuals));
        }

        double Profile(double logRatio)
        {
            (logAlpha, var height) = Roots.PeakNear(
                at => OnRidge(logRatio, at).LogLikelihood,
                logAlpha,
                LogAlphas,
                0.01
            );
            return height;
        }

        var heights = Array.ConvertAll(Grid, Profile);
        var edge = best.LogLikelihood;
        for (var index = 0; index < Grid.Length; index++)
        {
            var (before, after) = (Math.Max(index - 1, 0), Math.Min(index + 1, Grid.Length - 1));
            if (
                heights[index] >= Math.Max(heights[before], heights[after])
                && (heights[index] > edge || after - before == 2)
            )
            {
                var around = new Interval(index == 0 ? -15 : Grid[before], after == index ? 20 : Grid[after]);
                var logRatio = Roots.PeakNear(Profile, Grid[index], around, 0.05).At;
                best = Profile(logRatio) > best.LogLikelihood + Negligible ? OnRidge(logRatio, logAlpha) : best;
            }
        }

        return best;
    }

    private static DistributionFit At(AbundanceClasses classes, double theta, double m)
    {
        var prediction = new NeutralPrediction(classes.Individuals, theta, m);
        var logRichness = Math.Log(prediction.Richness());
        var fit = DistributionFit.Of(classes, n => prediction.LogInSample(n) - logRichness, ("theta", theta), ("m", m));
        return fit with { Greatest = classes.Individuals };
    }
}
