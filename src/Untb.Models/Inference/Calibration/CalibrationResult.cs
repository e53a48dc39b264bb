using Untb.Models.Numerics;

namespace Untb.Models.Inference;

/// <summary>All that a <see cref="Calibration"/> found.</summary>
/// <param name="Solutions">Every solution, from the largest m down. There may be none.</param>
/// <param name="ShannonRange">
/// The mean Shannon indices met at the target richness; null if that is out of reach.
/// </param>
public sealed record CalibrationResult(IReadOnlyList<CalibrationSolution> Solutions, Interval? ShannonRange)
{
    /// <summary>
    /// Where the model came nearest, if it reaches the richness but neither crosses nor touches the index.
    /// </summary>
    public NearestApproach? Nearest { get; init; }
}
