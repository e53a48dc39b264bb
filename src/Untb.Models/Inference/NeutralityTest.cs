using Untb.Models.Communities;
using Untb.Models.Likelihood;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>
/// The parametric bootstrap of Al Hammal et al. (2015): is a sample less likely, at its best neutral fit, than
/// neutral samples are at theirs? Ties count for neutrality.
/// </summary>
public sealed record NeutralityTest
{
    // The replicates that share a stream. Another number would change every seeded result.
    private const int Chunk = 25;

    // Two samples can be equally likely on paper and differ in the last digits.
    private const double Tie = 1e-8;

    /// <summary>The number of neutral replicates.</summary>
    public int Bootstrap { get; init; } = 1000;

    /// <summary>The level below which a p-value rejects neutrality.</summary>
    public double Alpha { get; init; } = 0.05;

    /// <summary>
    /// Whether to stop once rejection is impossible. The decision is the same; a large p-value is less precise.
    /// </summary>
    public bool StopEarly { get; init; }

    /// <summary>Whether to fit each replicate in full and return the fits. The p-value is the same.</summary>
    public bool KeepReplicates { get; init; }

    /// <summary>
    /// Values to test against instead of the best fit; m refers to the sample's size. The p-value is then twice the
    /// smaller of two tails, of the maximum log-likelihood and of the likelihood ratio: see docs/tests.md.
    /// </summary>
    internal (double Theta, double M)? Given { get; init; }

    /// <summary>Tests one sample.</summary>
    /// <param name="community">The sample.</param>
    /// <param name="random">The stream that the replicates fork from.</param>
    /// <param name="loop">The cores to use; one by default.</param>
    public NeutralityResult Run(Community community, RandomSource random, IParallelLoop? loop = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Bootstrap);
        var given = GivenValues.Of(Given, community.Individuals);
        var search = ReplicateWorkspace.OfThisThread.Search;
        var sample = search.Load(community.Abundances.ToArray());
        if (sample.IsDegenerate)
        {
            return new NeutralityResult(EtienneFit.None, 1, 0, false, []);
        }

        return given is null ? RunAtFit(sample, search, random, loop) : RunAtGiven(given, sample, search, random, loop);
    }

    private NeutralityResult RunAtFit(Spectrum sample, PeakSearch search, RandomSource random, IParallelLoop? loop)
    {
        var peak = search.Highest();
        var fit = EtienneFit.At(peak, sample.Individuals);
        var station = Ridge.NearestStation(peak.Position);
        var trial = new TrialAtFit(
            fit,
            (station, RidgeScan.At(sample, station, peak.Theta).Theta),
            KeepReplicates ? new EtienneFit[Bootstrap] : null
        );

        bool Rejects(Tails tails) => (double)tails.Lower / Bootstrap < Alpha;
        var bootstrap = new NeutralBootstrap(fit.Theta, fit.M, sample.Individuals, Bootstrap, Chunk);
        var (tails, used) = bootstrap.Run(trial.Classify, StopEarly ? Rejects : null, random, loop);
        return new NeutralityResult(fit, (double)tails.Lower / used, used, Rejects(tails), trial.Kept?[..used] ?? []);
    }

    // The lower tail alone is blind to a θ that is far too high, whose replicates are all less likely than the sample.
    private NeutralityResult RunAtGiven(
        GivenValues given,
        Spectrum sample,
        PeakSearch search,
        RandomSource random,
        IParallelLoop? loop
    )
    {
        var (fit, ratio) = Measure(given, sample, search);
        var fits = new EtienneFit[KeepReplicates ? Bootstrap : 0];
        var ratios = new double[fits.Length];
        Tails Classify(int index, Spectrum replicate, PeakSearch ownSearch)
        {
            var (ownFit, ownRatio) = Measure(given, replicate, ownSearch);
            if (KeepReplicates)
            {
                (fits[index], ratios[index]) = (ownFit, ownRatio);
            }

            return Tails.Of(ownFit.LogLikelihood <= fit.LogLikelihood + Tie, ownRatio >= ratio - Tie);
        }

        bool Rejects(Tails tails) => tails.TwoSidedPValue(Bootstrap) < Alpha;
        var bootstrap = new NeutralBootstrap(given.Theta, given.M, sample.Individuals, Bootstrap, Chunk);
        var (tails, used) = bootstrap.Run(Classify, StopEarly ? Rejects : null, random, loop);

        var kept = KeepReplicates ? used : 0;
        return new NeutralityResult(fit, tails.TwoSidedPValue(used), used, Rejects(tails), fits[..kept])
        {
            LikelihoodRatio = ratio,
            ReplicateLikelihoodRatios = ratios[..kept],
        };
    }

    // Rounding can leave the given values a hair above the maximum.
    private static (EtienneFit Fit, double LikelihoodRatio) Measure(
        GivenValues given,
        Spectrum sample,
        PeakSearch search
    )
    {
        var fit = FitOf(sample, search);
        return (fit, Math.Max(0, 2 * (fit.LogLikelihood - search.LogLikelihood(given.Theta, given.Immigrants))));
    }

    private static EtienneFit FitOf(Spectrum sample, PeakSearch search) =>
        sample.IsDegenerate ? EtienneFit.None : EtienneFit.At(search.Highest(), sample.Individuals);

    /// <summary>Has a lower tail only: the replicates that are no more likely than the sample.</summary>
    private sealed record TrialAtFit(EtienneFit Fit, (int Station, double Theta) Likely, EtienneFit[]? Kept)
    {
        public Tails Classify(int replicate, Spectrum sample, PeakSearch search) =>
            Tails.Of(isInLower: !IsMoreLikely(replicate, sample, search), isInUpper: false);

        private bool IsMoreLikely(int replicate, Spectrum sample, PeakSearch search)
        {
            var bar = Fit.LogLikelihood + Tie;
            if (Kept is null)
            {
                return sample.IsDegenerate || search.Exceeds(bar, Likely);
            }

            Kept[replicate] = FitOf(sample, search);
            return Kept[replicate].LogLikelihood > bar;
        }
    }
}
