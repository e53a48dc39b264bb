namespace Untb.Models.Numerics;

/// <summary>Newton's method for the top of a function of a positive x.</summary>
internal static class Newton
{
    /// <summary>
    /// The step in ln x, from the first two derivatives in x. Where Newton's own step would be longer than 1, or the
    /// function is not concave in ln x, it is a step of 1 uphill.
    /// </summary>
    public static double LogStep(double x, double slope, double curvature)
    {
        var concavity = -(x * curvature + slope);
        return concavity > Math.Abs(slope) ? slope / concavity : Math.Sign(slope);
    }
}
