using MathNet.Numerics;

namespace Untb.Models.Numerics;

/// <summary>
/// Rising factorials through the rest μ(x) = ln Γ(x) − (x − ½) ln x + x − ½ ln 2π of Stirling's formula, so that
/// large terms cancel on paper: ln Γ(x + n) − ln Γ(x) itself loses every digit for huge x.
/// </summary>
internal static class Stirling
{
    // From here the series (DLMF 5.11.1) are within 10⁻¹³.
    private const double SeriesFrom = 9;

    /// <summary>μ(x).</summary>
    public static double Rest(double x)
    {
        if (x < SeriesFrom)
        {
            return SpecialFunctions.GammaLn(x + 1) - (x + 0.5) * Math.Log(x) + x - Constants.LogSqrt2Pi;
        }

        double r = 1 / x,
            s = r * r;
        return r * (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s * (1.0 / 1680 - s * (1.0 / 1188)))));
    }

    /// <summary>μ′(x).</summary>
    public static double RestSlope(double x)
    {
        if (x < SeriesFrom)
        {
            return SpecialFunctions.DiGamma(x + 1) - Math.Log(x) - 0.5 / x;
        }

        var s = 1 / (x * x);
        return -s * (1.0 / 12 - s * (1.0 / 120 - s * (1.0 / 252 - s * (1.0 / 240 - s * (1.0 / 132)))));
    }

    /// <summary>μ″(x) to about 1%, which is all that Newton's method needs.</summary>
    public static double RestCurvature(double x)
    {
        var next = x + 1;
        return (1 / (6 * next * next * next + 1.2 * next)) + 1 / (2 * x * x * next * next);
    }

    /// <summary>μ″(x) to 10⁻⁸ of its size.</summary>
    public static double ExactRestCurvature(double x)
    {
        if (x < SeriesFrom)
        {
            return ExactRestCurvature(x + 1) + 1 / (2 * x * x * (x + 1) * (x + 1));
        }

        var s = 1 / (x * x);
        return s / x * (1.0 / 6 - s * (1.0 / 30 - s * (1.0 / 42 - s * (1.0 / 30 - s * (5.0 / 66)))));
    }

    /// <summary>ln n!.</summary>
    public static double LogFactorial(double n) =>
        n <= 170 ? SpecialFunctions.FactorialLn((int)n) : (n + 0.5) * Math.Log(n) - n + Constants.LogSqrt2Pi + Rest(n);

    /// <summary>ln x(x + 1)…(x + n − 1).</summary>
    public static double LogRising(double x, double n) =>
        (x - 0.5) * Precise.Log1P(n / x) + n * (Math.Log(x + n) - 1) + Rest(x + n) - Rest(x);

    /// <summary>The derivative of <see cref="LogRising"/> in x: 1/x + … + 1/(x + n − 1).</summary>
    public static double LogRisingSlope(double x, double n) =>
        Precise.Log1P(n / x) + n / (2 * x * (x + n)) + RestSlope(x + n) - RestSlope(x);

    /// <summary>
    /// The second derivative of <see cref="LogRising"/> in x, as rough as <see cref="RestCurvature"/>.
    /// </summary>
    public static double LogRisingCurvature(double x, double n)
    {
        var inverse = 1 / (x * (x + n));
        return -n * inverse * (1 + (x + n / 2) * inverse) + RestCurvature(x + n) - RestCurvature(x);
    }
}
