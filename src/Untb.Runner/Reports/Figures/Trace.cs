using Untb.Runner.Contract;

namespace Untb.Runner.Reports.Figures;

/// <summary>One series of one layer in one panel, as numbers.</summary>
/// <param name="Mark">What is drawn.</param>
/// <param name="Label">Its entry in the legend, or empty.</param>
/// <param name="Style">Its colour and marker.</param>
/// <param name="Points">A value that the layer lacks is NaN.</param>
internal sealed record Trace(Mark Mark, string Label, Style Style, IReadOnlyList<Trace.Point> Points)
{
    /// <summary>For a histogram's bar, low and high are its edges; for contours, low is the height.</summary>
    public readonly record struct Point(double X, double Y, double Low = double.NaN, double High = double.NaN);
}
