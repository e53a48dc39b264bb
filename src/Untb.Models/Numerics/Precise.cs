namespace Untb.Models.Numerics;

/// <summary>Functions that keep their relative accuracy near 0, where .NET's own return 0.</summary>
internal static class Precise
{
    /// <summary>ln(1 + x) to a few ulps (Goldberg 1991, theorem 4).</summary>
    public static double Log1P(double x)
    {
        var rounded = 1 + x;
        return rounded == 1 || double.IsPositiveInfinity(x) ? x : Math.Log(rounded) * (x / (rounded - 1));
    }

    /// <summary>eˣ − 1 to a few ulps, by the same cancellation of rounding errors.</summary>
    public static double ExpM1(double x)
    {
        var rounded = Math.Exp(x);
        if (Math.Abs(x) > 0.5)
        {
            return rounded - 1;
        }

        return rounded == 1 ? x : (rounded - 1) * (x / Math.Log(rounded));
    }
}
