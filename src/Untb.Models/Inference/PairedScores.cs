using MathNet.Numerics.Distributions;

namespace Untb.Models.Inference;

/// <summary>
/// Dewdney's (2000) comparison of two distributions by their scores on the same surveys. Lower fits better.
/// </summary>
/// <param name="scores">Each survey's two scores at 10 degrees of freedom.</param>
public sealed class PairedScores(IReadOnlyList<(double First, double Second)> scores)
{
    private static readonly double Median = ChiSquared.InvCDF(ChiSquare.CommonDegrees, 0.5);

    /// <summary>The number of surveys.</summary>
    public int Count => scores.Count;

    /// <summary>Each distribution's mean score.</summary>
    public (double First, double Second) Means =>
        (Estimate.Of(scores.Select(each => each.First)).Mean, Estimate.Of(scores.Select(each => each.Second)).Mean);

    /// <summary>The second's score less the first's.</summary>
    public Estimate Difference => Estimate.Of(scores.Select(each => each.Second - each.First));

    /// <summary>
    /// How many of each one's scores are below 9.342, as half of those of a true distribution would be.
    /// </summary>
    public (int First, int Second) BelowMedian =>
        (scores.Count(each => each.First < Median), scores.Count(each => each.Second < Median));

    /// <summary>The half-width of Student's interval for the difference; NaN below two surveys.</summary>
    public double Margin(double confidence) =>
        Count < 2 ? double.NaN : StudentT.InvCDF(0, 1, Count - 1, (1 + confidence) / 2) * Difference.StandardError;
}
