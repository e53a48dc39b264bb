using Untb.Runner.Tables;

namespace Untb.Runner.Settings;

/// <summary>The numbers that an option accepts.</summary>
/// <param name="Low">The lower end.</param>
/// <param name="High">The upper end.</param>
/// <param name="ExcludesLow">Whether the lower end itself is refused.</param>
/// <param name="ExcludesHigh">Whether the upper end itself is refused.</param>
public sealed record Bounds(double Low, double High, bool ExcludesLow = false, bool ExcludesHigh = false)
{
    /// <summary>Any number.</summary>
    public static Bounds Any { get; } = AtLeast(double.NegativeInfinity);

    /// <summary>Any number above 0.</summary>
    public static Bounds Positive { get; } = new(0, double.PositiveInfinity, ExcludesLow: true);

    /// <summary>Above 0 and below 1.</summary>
    public static Bounds OpenUnit { get; } = new(0, 1, ExcludesLow: true, ExcludesHigh: true);

    /// <summary>Any number from <paramref name="low"/> up.</summary>
    public static Bounds AtLeast(double low) => new(low, double.PositiveInfinity);

    /// <summary>Completes "must be …".</summary>
    public override string ToString()
    {
        var low = NumberText.Exact(Low);
        var high = NumberText.Exact(High);
        if (Low == High)
        {
            return $"equal to {low}";
        }

        var above = ExcludesLow ? $"above {low}" : $"at least {low}";
        var below = ExcludesHigh ? $"below {high}" : $"at most {high}";
        if (double.IsInfinity(High))
        {
            return double.IsInfinity(Low) ? "a number" : above;
        }

        if (double.IsInfinity(Low))
        {
            return below;
        }

        return ExcludesLow || ExcludesHigh ? $"{above} and {below}" : $"between {low} and {high}";
    }

    internal bool Contains(double value) =>
        (ExcludesLow ? value > Low : value >= Low) && (ExcludesHigh ? value < High : value <= High);
}
