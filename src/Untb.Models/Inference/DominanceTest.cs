using Untb.Models.Communities;
using Untb.Models.Dynamics;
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
    // Each chunk of replicates has its own stream, so the number of cores cannot matter.
    private const int Chunk = 20;

    // Two samples can have the same ratio on paper and differ in the last digits.
    private const double Tie = 1e-9;

    [ThreadStatic]
    private static ReplicateWorkspace? _workspace;

    /// <summary>The number of neutral replicates. The least possible p-value is 2/(this + 1).</summary>
    public int Bootstrap { get; init; } = 1000;

    /// <summary>The level below which a p-value rejects neutrality.</summary>
    public double Alpha { get; init; } = 0.05;

    /// <summary>
    /// Whether to stop once rejection is impossible. The decision is the same; a large p-value is less precise.
    /// </summary>
    public bool StopEarly { get; init; }

    /// <summary>Tests one sample.</summary>
    /// <param name="community">The sample.</param>
    /// <param name="random">The stream that the replicates fork from.</param>
    /// <param name="loop">The cores to use; one by default.</param>
    public DominanceResult Run(Community community, RandomSource random, IParallelLoop? loop = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Bootstrap);
        var (fit, ratio) = Measure(community.Abundances.ToArray());
        if (!fit.HasEstimate)
        {
            return new DominanceResult(fit, double.NaN, null, 1, false, []);
        }

        var ratios = new double[Bootstrap];
        var batch = StopEarly ? Chunk : Bootstrap;
        var used = 0;
        var asEven = 0;
        var asDominated = 0;
        do
        {
            var end = Math.Min(used + batch, Bootstrap);
            Draw(fit, community.Individuals, ratios, used..end, random, loop ?? ParallelLoop.Sequential);
            for (; used < end; used++)
            {
                asEven += ratios[used] <= ratio * (1 + Tie) ? 1 : 0;
                asDominated += ratios[used] >= ratio * (1 - Tie) ? 1 : 0;
            }
        } while (used < Bootstrap && PValue(asEven, asDominated, Bootstrap) < Alpha);

        var isEven = asEven == asDominated ? ratio < 1 : asEven < asDominated;
        return new DominanceResult(
            fit,
            ratio,
            isEven ? Departure.TooEven : Departure.TooDominated,
            PValue(asEven, asDominated, used),
            PValue(asEven, asDominated, Bootstrap) < Alpha,
            ratios[..used]
        );
    }

    private static double PValue(int asEven, int asDominated, int replicates) =>
        Math.Min(1, 2.0 * (1 + Math.Min(asEven, asDominated)) / (replicates + 1));

    private static void Draw(
        EtienneFit fit,
        int size,
        double[] ratios,
        Range wanted,
        RandomSource random,
        IParallelLoop loop
    )
    {
        var (first, count) = wanted.GetOffsetAndLength(ratios.Length);
        loop.For((count + Chunk - 1) / Chunk, chunk =>
        {
            var start = first + chunk * Chunk;
            var stream = random.Fork(start);
            var space = _workspace ??= new();
            for (var index = start; index < Math.Min(start + Chunk, first + count); index++)
            {
                ratios[index] = Measure(NeutralSampler.Sample(fit.Theta, fit.M, size, stream, space.Abundances)).Ratio;
            }
        });
    }

    // E is taken at the sample's own fit, for replicates too: that centring is what gives the test its size.
    private static (EtienneFit Fit, double Ratio) Measure(Span<int> abundances)
    {
        var search = (_workspace ??= new()).Search;
        var sample = search.Load(abundances);
        if (sample.IsDegenerate)
        {
            return (EtienneFit.None, 1);
        }

        double samePairs = 0;
        foreach (var (abundance, species) in sample.Classes)
        {
            samePairs += species * (abundance * (abundance - 1.0));
        }

        var peak = search.Highest();
        var observed = samePairs / (sample.Individuals * (sample.Individuals - 1.0));
        var sameAncestor = 1 / (peak.Immigrants + 1);
        var expected = sameAncestor + (1 - sameAncestor) / (peak.Theta + 1);
        return (EtienneFit.At(peak, sample.Individuals), observed / expected);
    }
}
