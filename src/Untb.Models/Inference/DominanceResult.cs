using Untb.Models.Likelihood;

namespace Untb.Models.Inference;

/// <summary>The outcome of a <see cref="DominanceTest"/>.</summary>
/// <param name="Fit">The neutral model's best fit to the sample.</param>
/// <param name="Ratio">
/// F/E: the chance that two individuals are of one species, over the fit's; NaN with no fit.
/// </param>
/// <param name="Direction">
/// The nearer tail, which is a finding only if neutrality is rejected; null with no fit.
/// </param>
/// <param name="PValue">Twice the smaller tail, the sample counting as one of its replicates.</param>
/// <param name="Rejected">Whether the p-value is below the test's level.</param>
/// <param name="ReplicateRatios">F/E of each replicate used, which is 1 for one that allows no estimate.</param>
public sealed record DominanceResult(
    EtienneFit Fit,
    double Ratio,
    Departure? Direction,
    double PValue,
    bool Rejected,
    IReadOnlyList<double> ReplicateRatios
);
