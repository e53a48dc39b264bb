namespace Untb.Models.Likelihood;

/// <summary>The derivatives of ln C or of ln G, the two parts of ln L, with the contour's vertex held fixed.</summary>
/// <param name="ByTheta">∂/∂θ, at fixed B.</param>
/// <param name="ByThetaTwice">∂²/∂θ², at fixed B.</param>
/// <param name="ByB">∂/∂B, at fixed θ.</param>
/// <param name="ByThetaAndB">∂²/∂θ∂B, which is needed only of ln C.</param>
internal readonly record struct Derivatives(double ByTheta, double ByThetaTwice, double ByB, double ByThetaAndB = 0);
