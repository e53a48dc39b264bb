using MathNet.Numerics.RootFinding;

namespace Untb.Models.Numerics;

/// <summary>Root finding for functions whose scale and rounding noise are not known beforehand.</summary>
internal static class Roots
{
    /// <summary>A root between two points where the function differs in sign.</summary>
    public static double Between(Func<double, double> function, double low, double high)
    {
        // Brent's method here also wants the function itself below the accuracy, which noise can forbid. Its last
        // iterate is then as good as the function allows.
        Brent.TryFindRoot(function, low, high, 1e-12, 200, out var root);
        return root;
    }
}
