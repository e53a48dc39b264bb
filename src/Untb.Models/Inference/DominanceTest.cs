using Untb.Models.Communities;
using Untb.Models.Likelihood;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>
/// Are two individuals of one species more often, or less often, than the best neutral fit expects? A two-sided
/// parametric bootstrap of ln(F/E), in the line of Watterson (1978): see docs/tests.md.
/// </summary>
public sealed record DominanceTest
{
    // The replicates that share a stream. Another number would change every seeded result.
    private const int Chunk = 20;

    // Two samples can have the same ratio on paper and differ in the last digits.
    private const double Tie = 1e-9;

    /// <summary>The number of neutral replicates. The least possible p-value is 2/(this + 1).</summary>
    public int Bootstrap { get; init; } = 1000;

    /// <summary>The level below which a p-value rejects neutrality.</summary>
    public double Alpha { get; init; } = 0.05;

    /// <summary>
    /// Whether to stop once rejection is impossible. The decision is the same; a large p-value is less precise.
    /// </summary>
    public bool StopEarly { get; init; }

    /// <summary>
    /// Values to test against instead of the best fit; m refers to the sample's size. E is then taken at them, for
    /// the sample and its replicates alike.
    /// </summary>
    internal (double Theta, double M)? Given { get; init; }

    /// <summary>Tests one sample.</summary>
    /// <param name="community">The sample.</param>
    /// <param name="random">The stream that the replicates fork from.</param>
    /// <param name="loop">The cores to use; one by default.</param>
    public DominanceResult Run(Community community, RandomSource random, IParallelLoop? loop = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Bootstrap);
        var given = GivenValues.Of(Given, community.Individuals);
        var search = ReplicateWorkspace.OfThisThread.Search;
        var sample = search.Load(community.Abundances.ToArray());
        if (sample.IsDegenerate)
        {
            return new DominanceResult(EtienneFit.None, double.NaN, null, 1, false, []);
        }

        var peak = search.Highest();
        var fit = EtienneFit.At(peak, community.Individuals);
        var ratio = Ratio(sample, given?.Theta ?? peak.Theta, given?.Immigrants ?? peak.Immigrants);
        var ratios = new double[Bootstrap];
        Tails Classify(int index, Spectrum replicate, PeakSearch ownSearch)
        {
            ratios[index] = given is null
                ? RatioAtOwnFit(replicate, ownSearch)
                : Ratio(replicate, given.Theta, given.Immigrants);
            return Tails.Of(ratios[index] <= ratio * (1 + Tie), ratios[index] >= ratio * (1 - Tie));
        }

        bool Rejects(Tails tails) => tails.TwoSidedPValue(Bootstrap) < Alpha;
        var (theta, m) = Given ?? (fit.Theta, fit.M);
        var bootstrap = new NeutralBootstrap(theta, m, community.Individuals, Bootstrap, Chunk);
        var (tails, used) = bootstrap.Run(Classify, StopEarly ? Rejects : null, random, loop);

        var isEven = tails.Lower == tails.Upper ? ratio < 1 : tails.Lower < tails.Upper;
        var direction = isEven ? Departure.TooEven : Departure.TooDominated;
        return new DominanceResult(fit, ratio, direction, tails.TwoSidedPValue(used), Rejects(tails), ratios[..used]);
    }

    // E is taken at each replicate's own fit, as it is for the sample: that centring is what gives the test its size.
    private static double RatioAtOwnFit(Spectrum replicate, PeakSearch search)
    {
        if (replicate.IsDegenerate)
        {
            return 1;
        }

        var peak = search.Highest();
        return Ratio(replicate, peak.Theta, peak.Immigrants);
    }

    private static double Ratio(Spectrum sample, double theta, double immigrants)
    {
        double samePairs = 0;
        foreach (var (abundance, species) in sample.Classes)
        {
            samePairs += species * (abundance * (abundance - 1.0));
        }

        var observed = samePairs / (sample.Individuals * (sample.Individuals - 1.0));
        var sameAncestor = 1 / (immigrants + 1);
        var expected = sameAncestor + (1 - sameAncestor) / (theta + 1);

        // With θ and I both infinite no two individuals are alike, which is just as expected.
        return observed == expected ? 1 : observed / expected;
    }
}
