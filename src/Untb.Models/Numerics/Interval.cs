namespace Untb.Models.Numerics;

/// <summary>A range of values, such as a confidence interval. Either end may be infinite.</summary>
/// <param name="Low">The lower end.</param>
/// <param name="High">The upper end.</param>
public readonly record struct Interval(double Low, double High)
{
    /// <summary>The value a share of the way along, on a logarithmic scale. Both ends must be above 0.</summary>
    public double InLogs(double share) => Low * Math.Pow(High / Low, share);

    /// <summary>The central share of some values, such as bootstrap estimates.</summary>
    public static Interval Central(IEnumerable<double> values, double share = 0.95)
    {
        double[] sorted = [.. values.Where(value => !double.IsNaN(value)).Order()];
        double At(double p) => sorted.Length == 0 ? double.NaN : sorted[(int)Math.Round(p * (sorted.Length - 1))];
        return new Interval(At((1 - share) / 2), At((1 + share) / 2));
    }
}
