using Untb.Models.Likelihood;

namespace Untb.Models.Inference;

/// <summary>The outcome of a <see cref="NeutralityTest"/>.</summary>
/// <param name="Fit">The neutral model's best fit to the sample.</param>
/// <param name="PValue">The share of the replicates used that were no more likely than the sample.</param>
/// <param name="Replicates">
/// The replicates used: fewer than asked for after an early stop, and 0 with no estimate.
/// </param>
/// <param name="Rejected">Whether the p-value is below the test's level.</param>
/// <param name="ReplicateFits">Each replicate's own fit, if they were kept.</param>
public sealed record NeutralityResult(
    EtienneFit Fit,
    double PValue,
    int Replicates,
    bool Rejected,
    IReadOnlyList<EtienneFit> ReplicateFits
)
{
    /// <summary>Twice the log-likelihood's fall from the best fit to the given values; NaN without them.</summary>
    internal double LikelihoodRatio { get; init; } = double.NaN;

    /// <summary>Each replicate's own likelihood ratio, if values were given and the replicates kept.</summary>
    internal IReadOnlyList<double> ReplicateLikelihoodRatios { get; init; } = [];
}
