using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>
/// R(x, n) = Σ ln(1 + jx) over j below n: how much likelier n individuals are to be of one species because they
/// can descend from one another. It is 0 at x = 0, which is the edge m = 1. See docs/sites.md, "The formula".
/// </summary>
internal static class Kinship
{
    /// <summary>Up to this n the sum itself is quicker than Stirling's formula.</summary>
    public const int MostSummed = 16;

    // Below this nx, three terms of the power series are within 10⁻¹⁰ for the curvature, and exact for the rest.
    private const double SeriesBelow = 1e-5;

    /// <summary>R itself.</summary>
    public static double Log(double x, double n)
    {
        if (n * x < SeriesBelow)
        {
            var pairs = n * (n - 1) / 2;
            return x * pairs * (1 - x * (2 * n - 1) / 6 + x * x * pairs / 3);
        }

        var y = 1 / x;
        return (y + n - 0.5) * Precise.Log1P(n * x) - n + Stirling.Rest(y + n) - Stirling.Rest(y);
    }

    /// <summary>exp R, for n up to <see cref="MostSummed"/>.</summary>
    public static double Product(double x, int n)
    {
        double product = 1;
        for (var j = 1; j < n; j++)
        {
            product *= 1 + j * x;
        }

        return product;
    }

    /// <summary>The first and second derivatives of R in x.</summary>
    public static (double Slope, double Curvature) Derivatives(double x, int n)
    {
        if (n > MostSummed)
        {
            return ByStirling(x, n);
        }

        double slope = 0;
        double curvature = 0;
        for (var j = 1; j < n; j++)
        {
            var term = j / (1 + j * x);
            slope += term;
            curvature -= term * term;
        }

        return (slope, curvature);
    }

    private static (double Slope, double Curvature) ByStirling(double x, double n)
    {
        var q = n * x;
        if (q < SeriesBelow)
        {
            var pairs = n * (n - 1) / 2;
            var squares = pairs * (2 * n - 1) / 3;
            var cubes = pairs * pairs;
            return (pairs - x * squares + x * x * cubes, 2 * x * cubes - squares);
        }

        var y = 1 / x;
        var shortfall = Precise.Log1PShortfall(q);
        var half = n / (2 * (1 + q));
        var restSlope = Stirling.RestSlope(y + n) - Stirling.RestSlope(y);
        var restCurvature = Stirling.ExactRestCurvature(y + n) - Stirling.ExactRestCurvature(y);
        var slope = y * y * (shortfall - restSlope) - half;
        var curvature = y * y * y * (q * q / (1 + q) - 2 * shortfall + 2 * restSlope + y * restCurvature);
        return (slope, curvature + 2 * half * half);
    }
}
