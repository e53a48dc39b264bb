using MathNet.Numerics;
using Untb.Models.Communities;

namespace Untb.Models.Likelihood;

/// <summary>The likelihood-ratio test of Ewens' m = 1 against Etienne's m below 1. Both are neutral.</summary>
/// <param name="Ratio">Twice the gain in log-likelihood over Ewens' formula.</param>
internal sealed record DispersalRatioTest(double Ratio)
{
    /// <summary>Half the χ² tail at one degree of freedom, since m = 1 is a boundary.</summary>
    public double PValue => Ratio <= 0 ? 1 : SpecialFunctions.Erfc(Math.Sqrt(Ratio / 2)) / 2;

    /// <summary>The test of a sample, given the global maximum of Etienne's likelihood.</summary>
    public static DispersalRatioTest Of(Community community, EtienneFit best)
    {
        if (best.M == 1)
        {
            return new DispersalRatioTest(0);
        }

        var ewensTheta = Ewens.FitTheta(community.Individuals, community.Richness);
        return new DispersalRatioTest(2 * (best.LogLikelihood - Ewens.LogLikelihood(community, ewensTheta)));
    }
}
