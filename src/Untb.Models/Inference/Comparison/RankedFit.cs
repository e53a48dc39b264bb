using Untb.Models.Distributions;

namespace Untb.Models.Inference;

/// <summary>One distribution among those that were fitted to a sample.</summary>
/// <param name="Candidate">Which it is.</param>
/// <param name="Fit">Its fit.</param>
/// <param name="Aicc">Its AICc.</param>
/// <param name="Difference">That, less the lowest. It is exactly 0 for the best and for any that tie with it.</param>
/// <param name="Weight">Its Akaike weight. The weights add up to 1.</param>
public sealed record RankedFit(Candidate Candidate, DistributionFit Fit, double Aicc, double Difference, double Weight);
