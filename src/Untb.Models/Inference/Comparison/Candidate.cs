namespace Untb.Models.Inference;

/// <summary>
/// The species abundance distributions that <see cref="DistributionComparison"/> can fit. None has zeros.
/// </summary>
public enum Candidate
{
    /// <summary>Fisher's log-series.</summary>
    LogSeries,

    /// <summary>Poisson counts with lognormal means.</summary>
    PoissonLognormal,

    /// <summary>Poisson counts with gamma means.</summary>
    NegativeBinomial,

    /// <summary>A power law, n⁻ˢ/ζ(s).</summary>
    Zipf,

    /// <summary>p(1 − p)ⁿ⁻¹.</summary>
    Geometric,

    /// <summary>The discrete form of Dewdney's logistic-J.</summary>
    LogisticJ,

    /// <summary>
    /// The neutral model's expected spectrum at θ and m, scaled to sum to 1. It is not Etienne's formula.
    /// </summary>
    Neutral,
}
