using Untb.Models.Numerics;

namespace Untb.Models.Randomness;

/// <summary>Combinations of ln k! that the samplers need, arranged so that large terms never cancel.</summary>
internal static class LogFactorial
{
    private const int Tabulated = 1 << 15;

    private static readonly double[] Table = [.. Enumerable.Range(0, Tabulated).Select(k => Stirling.LogFactorial(k))];

    /// <summary>ln(a!/b!) for whole a and b.</summary>
    public static double Ratio(double a, double b) =>
        a < Tabulated || b < Tabulated
            ? Of(a) - Of(b)
            : (b + 0.5) * Precise.Log1P((a - b) / b) + (a - b) * (Math.Log(a) - 1) + (1 / a - 1 / b) / 12;

    /// <summary>The log-probability of k under a Poisson law.</summary>
    public static double Poisson(double k, double mean) =>
        k < Tabulated
            ? k * Math.Log(mean) - mean - Table[(int)k]
            : k * Precise.Log1P((mean - k) / k) + (k - mean) - 0.5 * Math.Log(Math.Tau * k) - Stirling.Rest(k);

    /// <summary>ln k!.</summary>
    public static double Of(double k) => k < Tabulated ? Table[(int)k] : Stirling.LogFactorial(k);
}
