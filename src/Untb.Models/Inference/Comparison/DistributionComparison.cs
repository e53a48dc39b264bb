using Untb.Models.Communities;
using Untb.Models.Distributions;

namespace Untb.Models.Inference;

/// <summary>Which species abundance distribution fits a sample best, by AICc?</summary>
public static class DistributionComparison
{
    // Two distributions that share an edge have the same likelihood there, but for rounding.
    private const double Tie = 1e-6;

    /// <summary>
    /// The global maximum of one distribution's likelihood, to about 10⁻⁶. It needs no starting values.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The sample is empty.</exception>
    public static DistributionFit Fit(Candidate candidate, Community community)
    {
        ArgumentOutOfRangeException.ThrowIfZero(community.Richness, nameof(community));
        var classes = new AbundanceClasses(community);
        return candidate switch
        {
            Candidate.LogSeries => SimpleFits.LogSeries(classes),
            Candidate.PoissonLognormal => new PoissonLognormalFitter(classes).Fit(),
            Candidate.NegativeBinomial => NegativeBinomialFitter.Fit(classes),
            Candidate.Zipf => SimpleFits.Zipf(classes),
            Candidate.Geometric => SimpleFits.Geometric(classes),
            Candidate.LogisticJ => SimpleFits.LogisticJ(community, classes),
            Candidate.Neutral => NeutralSpectrumFitter.Fit(classes),
            _ => throw new ArgumentOutOfRangeException(nameof(candidate)),
        };
    }

    /// <summary>
    /// Fits some distributions, and ranks them. If any has no AICc, no difference or weight is a number.
    /// </summary>
    public static IReadOnlyList<RankedFit> Run(Community community, IReadOnlyList<Candidate> candidates)
    {
        var fits = candidates.Select(candidate => Fit(candidate, community)).ToList();
        var scores = fits.ConvertAll(fit => fit.Aicc(community.Richness));
        var least = scores.Aggregate(Math.Min);
        var differences = scores.ConvertAll(score => score - least < Tie ? 0 : score - least);
        var total = differences.Sum(difference => Math.Exp(-difference / 2));
        RankedFit Ranked(Candidate candidate, int index) =>
            new(candidate, fits[index], scores[index], differences[index], Math.Exp(-differences[index] / 2) / total);
        return [.. candidates.Select(Ranked)];
    }
}
