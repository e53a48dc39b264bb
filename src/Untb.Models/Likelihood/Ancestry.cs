using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>
/// What a sample says at one w about A, its number of immigrant ancestors, and the factor C of L = C·G that follows
/// in closed form. See docs/likelihood.md, "The saddle point".
/// </summary>
/// <param name="Sample">The sample.</param>
/// <param name="W">The point w.</param>
/// <param name="LogProduct">F(w) = Σ ln Pₙ(1/w) over the species.</param>
/// <param name="Mean">κ₁, the mean of A: −dF/d ln w.</param>
/// <param name="Variance">κ₂, the variance of A: d²F/d(ln w)².</param>
internal readonly record struct Ancestry(Spectrum Sample, double W, double LogProduct, double Mean, double Variance)
{
    /// <summary>I, for which this w is the saddle point at θ.</summary>
    public double Immigrants(double theta) => (theta + Mean) / W;

    /// <summary>c, the second derivative of the integrand's logarithm at the saddle point.</summary>
    public double Curvature(double theta) => theta + Mean + Variance;

    /// <summary>ln C, where B = I·w − θ.</summary>
    public double LogFactor(double theta, double b, double immigrants) =>
        Sample.LogConstant
        - Stirling.LogRising(immigrants, Sample.Individuals)
        + LogProduct
        + (Sample.Richness - 0.5) * Math.Log(theta)
        + Stirling.Rest(theta)
        + theta * Precise.Log1PShortfall(b / theta)
        + Math.Log(theta + b);

    /// <summary>The derivatives of ln C where w is the saddle point, so that B = κ₁.</summary>
    public Derivatives FactorDerivatives(double theta)
    {
        var inverse = 1 / (theta + Mean);
        var immigrants = Immigrants(theta);
        var fromRichness = (Sample.Richness - 0.5) / theta;
        var byB = (Mean + 1) * inverse - Stirling.LogRisingSlope(immigrants, Sample.Individuals) / W;
        var byTheta = byB + fromRichness + Stirling.RestSlope(theta) - Precise.Log1P(Mean / theta);
        var byThetaAndB =
            -(Mean + 1) * inverse * inverse - Stirling.LogRisingCurvature(immigrants, Sample.Individuals) / (W * W);
        var byThetaTwice = (Mean * inverse - fromRichness) / theta + Stirling.RestCurvature(theta) + byThetaAndB;
        return new Derivatives(byTheta, byThetaTwice, byB, byThetaAndB);
    }
}
