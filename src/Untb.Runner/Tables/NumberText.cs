namespace Untb.Runner.Tables;

/// <summary>Numbers as specs, R and Python all spell them: `1e-05`, `inf`.</summary>
internal static class NumberText
{
    public static string Exact(double value) => double.IsInfinity(value) ? Infinity(value) : value.ToString("r");

    /// <summary>Rounds decimals only: 21457.3 to three digits is 21457.</summary>
    public static string Rounded(double value, int significantDigits) => Math.Abs(value) switch
    {
        double.PositiveInfinity => Infinity(value),
        < 1e15 and var size when size >= Math.Pow(10, significantDigits) - 0.5 => value.ToString("f0"),
        _ => value.ToString($"g{significantDigits}"),
    };

    private static string Infinity(double value) => value > 0 ? "inf" : "-inf";
}
