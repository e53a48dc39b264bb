namespace Untb.Models.Numerics;

/// <summary>Functions that keep their relative accuracy near 0, where .NET's own return 0.</summary>
internal static class Precise
{
    // The series below are good to the last digit up to here, and quicker than the library's functions.
    private const double Small = 1.0 / 64;

    /// <summary>ln(1 + x) to a few ulps (Goldberg 1991, theorem 4).</summary>
    public static double Log1P(double x)
    {
        if (Math.Abs(x) < Small)
        {
            return x - Log1PShortfall(x);
        }

        var rounded = 1 + x;
        return double.IsPositiveInfinity(x) ? x : Math.Log(rounded) * (x / (rounded - 1));
    }

    /// <summary>x − ln(1 + x), to 10⁻¹⁴ relative.</summary>
    public static double Log1PShortfall(double x)
    {
        if (Math.Abs(x) >= Small)
        {
            return x - Log1P(x);
        }

        var square = x * x;
        return square
            * (
                1.0 / 2
                - x * (1.0 / 3)
                + square * (1.0 / 4 - x * (1.0 / 5))
                + square * square * (1.0 / 6 - x * (1.0 / 7) + square * (1.0 / 8 - x * (1.0 / 9)))
            );
    }

    /// <summary>eˣ − 1, to 10⁻¹⁴ relative.</summary>
    public static double ExpM1(double x)
    {
        if (Math.Abs(x) >= Small)
        {
            return Math.Exp(x) - 1;
        }

        var square = x * x;
        return x
            + square
                * (
                    1.0 / 2
                    + x * (1.0 / 6)
                    + square * (1.0 / 24 + x * (1.0 / 120) + square * (1.0 / 720 + x * (1.0 / 5040)))
                );
    }

    /// <summary>A share of the way between two values. .NET's own rounds differently on different processors.</summary>
    public static double Lerp(double from, double to, double share) =>
        Math.FusedMultiplyAdd(from, 1 - share, to * share);

    /// <summary>ln(1 + eˣ) without overflow.</summary>
    public static double Log1PExp(double x) => Math.Max(x, 0) + Log1P(Math.Exp(-Math.Abs(x)));
}
