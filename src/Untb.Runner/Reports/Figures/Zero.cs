namespace Untb.Runner.Reports.Figures;

/// <summary>The place of 0 on a log axis: the power of ten that is at least half a decade below all else.</summary>
/// <param name="Place">The value at which it is drawn.</param>
/// <param name="Least">The least value above 0, below which the axis has no other ticks.</param>
internal sealed record Zero(double Place, double Least)
{
    /// <summary>Null if none of the values is 0.</summary>
    public static Zero? Among(IReadOnlyList<double> values)
    {
        if (!values.Contains(0))
        {
            return null;
        }

        var least = values.Where(value => value > 1e-140).DefaultIfEmpty(1).Min();
        return new Zero(Math.Pow(10, Math.Floor(Math.Log10(least) - 0.5)), least);
    }
}
