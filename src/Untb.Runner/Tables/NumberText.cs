using System.Globalization;

namespace Untb.Runner.Tables;

/// <summary>Numbers as specs, R and Python all spell them: `1e-05`, `inf`.</summary>
internal static class NumberText
{
    public static string Exact(double value) =>
        double.IsInfinity(value) ? Infinity(value) : value.ToString("r").Replace('E', 'e');

    /// <summary>Rounds decimals only: 21457.3 to three digits is 21457.</summary>
    public static string Rounded(double value, int significantDigits)
    {
        if (double.IsInfinity(value))
        {
            return Infinity(value);
        }

        var size = Math.Abs(value);
        var hasMoreWholeDigits = size < 1e15 && size >= Math.Pow(10, significantDigits) - 0.5;
        return value.ToString(hasMoreWholeDigits ? "f0" : $"g{significantDigits}");
    }

    /// <summary>Reads a number as a spec writes it. NaN is not one.</summary>
    public static bool TryParse(string text, out double value)
    {
        if (text.ToLowerInvariant() is "inf" or ".inf" or "+.inf" or "infinity")
        {
            value = double.PositiveInfinity;
            return true;
        }

        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && double.IsFinite(value);
    }

    private static string Infinity(double value) => value > 0 ? "inf" : "-inf";
}
