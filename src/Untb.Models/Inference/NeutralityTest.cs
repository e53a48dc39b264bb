using Untb.Models.Communities;
using Untb.Models.Dynamics;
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
    // Each chunk of replicates has its own stream, so the number of cores cannot matter.
    private const int Chunk = 25;

    // Two samples can be equally likely on paper and differ in the last digits.
    private const double Tie = 1e-8;

    [ThreadStatic]
    private static ReplicateWorkspace? _workspace;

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

    /// <summary>Tests one sample.</summary>
    /// <param name="community">The sample.</param>
    /// <param name="random">The stream that the replicates fork from.</param>
    /// <param name="loop">The cores to use; one by default.</param>
    public NeutralityResult Run(Community community, RandomSource random, IParallelLoop? loop = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Bootstrap);
        var search = (_workspace ??= new()).Search;
        var sample = search.Load(community.Abundances.ToArray());
        if (sample.IsDegenerate)
        {
            return new NeutralityResult(EtienneFit.None, 1, 0, false, []);
        }

        var peak = search.Highest();
        var station = Ridge.NearestStation(peak.Position);
        var trial = new Trial(
            EtienneFit.At(peak, community.Individuals),
            community.Individuals,
            (station, RidgeScan.At(sample, station, peak.Theta).Theta),
            KeepReplicates ? new EtienneFit[Bootstrap] : null
        );

        var counts = new int[(Bootstrap + Chunk - 1) / Chunk];
        int chunks = 0,
            noMoreLikely = 0;
        while (chunks < counts.Length && (!StopEarly || Rejects(noMoreLikely)))
        {
            int first = chunks,
                batch = StopEarly ? 1 : counts.Length;
            (loop ?? ParallelLoop.Sequential).For(batch, offset =>
            {
                var start = (first + offset) * Chunk;
                counts[first + offset] = trial.Count(start, Math.Min(start + Chunk, Bootstrap), random.Fork(start));
            });
            noMoreLikely += counts.Skip(first).Take(batch).Sum();
            chunks += batch;
        }

        var used = Math.Min(chunks * Chunk, Bootstrap);
        return new NeutralityResult(
            trial.Fit,
            (double)noMoreLikely / used,
            used,
            Rejects(noMoreLikely),
            trial.Kept?[..used] ?? []
        );
    }

    private bool Rejects(int noMoreLikely) => (double)noMoreLikely / Bootstrap < Alpha;

    private sealed record Trial(EtienneFit Fit, int Size, (int Station, double Theta) Likely, EtienneFit[]? Kept)
    {
        /// <summary>How many of a range of replicates are no more likely than the sample.</summary>
        public int Count(int start, int end, RandomSource random)
        {
            var space = _workspace ??= new();
            var noMoreLikely = 0;
            for (var replicate = start; replicate < end; replicate++)
            {
                var sample = space.Search.Load(NeutralSampler.Sample(Fit.Theta, Fit.M, Size, random, space.Abundances));
                if (!IsMoreLikely(replicate, sample, space.Search))
                {
                    noMoreLikely++;
                }
            }

            return noMoreLikely;
        }

        private bool IsMoreLikely(int replicate, Spectrum sample, PeakSearch search)
        {
            var bar = Fit.LogLikelihood + Tie;
            if (Kept is null)
            {
                return sample.IsDegenerate || search.Exceeds(bar, Likely);
            }

            Kept[replicate] = sample.IsDegenerate ? EtienneFit.None : EtienneFit.At(search.Highest(), Size);
            return Kept[replicate].LogLikelihood > bar;
        }
    }
}
