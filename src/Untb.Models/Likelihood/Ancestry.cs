using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>
/// What a sample says at one w about A, its number of immigrant ancestors, and the factors of Etienne's likelihood
/// that follow in closed form. With I = (θ + B)/w, ln L is <see cref="LogFactor"/> plus the logarithm of an
/// integral, which is narrowest when B is the mean of A.
/// </summary>
/// <param name="Sample">The sample.</param>
/// <param name="W">The point w.</param>
/// <param name="LogTotal">F(w) = Σ ln Pₙ(1/w) over the species.</param>
/// <param name="Mean">The mean of A, −dF/d ln w.</param>
/// <param name="Variance">The variance of A, d²F/d(ln w)².</param>
internal readonly record struct Ancestry(Spectrum Sample, double W, double LogTotal, double Mean, double Variance)
{
    /// <summary>I, for which this w is the saddle point at θ.</summary>
    public double Immigrants(double theta) => (theta + Mean) / W;

    /// <summary>The curvature of the integrand's logarithm at the saddle, in ln w.</summary>
    public double Sharpness(double theta) => theta + Mean + Variance;

    public double LogFactor(double theta, double b, double immigrants) =>
        Sample.LogConstant
        - Stirling.LogRising(immigrants, Sample.Individuals)
        + LogTotal
        + (Sample.Richness - 0.5) * Math.Log(theta)
        + Stirling.Rest(theta)
        + theta * Precise.Log1PShortfall(b / theta)
        + Math.Log(theta + b);

    /// <summary>The derivatives of <see cref="LogFactor"/> where B is the mean.</summary>
    public (double ByTheta, double ByThetaTwice, double ByB) FactorSlopes(double theta)
    {
        double inverse = 1 / (theta + Mean),
            immigrants = Immigrants(theta),
            species = (Sample.Richness - 0.5) / theta;
        var byB = (Mean + 1) * inverse - Stirling.LogRisingSlope(immigrants, Sample.Individuals) / W;
        return (
            byB + species + Stirling.RestSlope(theta) - Precise.Log1P(Mean / theta),
            (Mean * inverse - species) / theta
                + Stirling.RestCurvature(theta)
                - (Mean + 1) * inverse * inverse
                - Stirling.LogRisingCurvature(immigrants, Sample.Individuals) / (W * W),
            byB
        );
    }

    /// <summary>A safeguarded Newton step in ln θ, from the first two derivatives in θ.</summary>
    public static double LogStep(double theta, double slope, double curvature)
    {
        var bend = -(theta * curvature + slope);
        return bend > Math.Abs(slope) ? slope / bend : Math.Sign(slope);
    }
}
