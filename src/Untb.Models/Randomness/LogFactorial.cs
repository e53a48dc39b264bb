using Untb.Models.Numerics;

namespace Untb.Models.Randomness;

/// <summary>Combinations of ln k! that the samplers need, arranged so that large terms never cancel.</summary>
internal static class LogFactorial
{
    private const int Tabulated = 1 << 15;

    private static readonly double[] Table = BuildTable();

    /// <summary>ln(a!/b!) for whole a and b.</summary>
    public static double Ratio(double a, double b) =>
        a < Tabulated || b < Tabulated
            ? Of(a) - Of(b)
            : (b + 0.5) * Precise.Log1P((a - b) / b) + (a - b) * (Math.Log(a) - 1) + (1 / a - 1 / b) / 12;

    /// <summary>The log-probability of k under a Poisson law.</summary>
    public static double Poisson(double k, double mean) => k < Tabulated
        ? k * Math.Log(mean) - mean - Table[(int)k]
        : k * Precise.Log1P((mean - k) / k) + (k - mean) - StirlingRest(k);

    private static double Of(double k) => k < Tabulated ? Table[(int)k] : k * (Math.Log(k) - 1) + StirlingRest(k);

    // The next term of Stirling's series is below 10⁻¹⁶ beyond the table.
    private static double StirlingRest(double k) => 0.5 * Math.Log(Math.Tau * k) + 1 / (12 * k);

    private static double[] BuildTable()
    {
        var table = new double[Tabulated];
        for (var k = 2; k < Tabulated; k++)
        {
            table[k] = k < 1024 ? table[k - 1] + Math.Log(k) : k * (Math.Log(k) - 1) + StirlingRest(k);
        }

        return table;
    }
}
