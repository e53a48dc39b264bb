using Untb.Models.Dynamics;
using Untb.Models.Likelihood;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>The loop of a parametric bootstrap: draws neutral replicates, and counts those in a test's tails.</summary>
/// <param name="Theta">The θ at which replicates are drawn.</param>
/// <param name="M">The m at which they are drawn.</param>
/// <param name="Size">The individuals in each.</param>
/// <param name="Replicates">The most that are drawn.</param>
/// <param name="Chunk">
/// The replicates that share a stream. Each chunk has its own, so the number of cores cannot matter.
/// </param>
internal sealed record NeutralBootstrap(double Theta, double M, int Size, int Replicates, int Chunk)
{
    /// <summary>Says which tails a replicate is in. It is called from any thread.</summary>
    /// <param name="replicate">The replicate's number, from 0.</param>
    /// <param name="sample">Its abundances.</param>
    /// <param name="search">This thread's search, with the replicate loaded.</param>
    public delegate Tails Classifier(int replicate, Spectrum sample, PeakSearch search);

    /// <summary>Draws the replicates, and returns their counts and how many were drawn.</summary>
    /// <param name="classify">Compares one replicate with the sample.</param>
    /// <param name="canReject">Asked after each chunk, to stop early; null to draw every replicate.</param>
    /// <param name="random">The stream that the chunks fork from.</param>
    /// <param name="loop">The cores to use; one by default.</param>
    public (Tails Tails, int Used) Run(
        Classifier classify,
        Predicate<Tails>? canReject,
        RandomSource random,
        IParallelLoop? loop
    )
    {
        var counts = new Tails[(Replicates + Chunk - 1) / Chunk];
        var batch = canReject is null ? counts.Length : 1;
        var done = 0;
        Tails total = default;
        do
        {
            var first = done;
            (loop ?? ParallelLoop.Sequential).For(batch, offset =>
                counts[first + offset] = RunChunk((first + offset) * Chunk, classify, random)
            );
            for (; done < first + batch; done++)
            {
                total += counts[done];
            }
        } while (done < counts.Length && canReject is not null && canReject(total));

        return (total, Math.Min(done * Chunk, Replicates));
    }

    private Tails RunChunk(int start, Classifier classify, RandomSource random)
    {
        var stream = random.Fork(start);
        var space = ReplicateWorkspace.OfThisThread;
        Tails tails = default;
        for (var replicate = start; replicate < Math.Min(start + Chunk, Replicates); replicate++)
        {
            var sample = space.Search.Load(NeutralSampler.Sample(Theta, M, Size, stream, space.Abundances));
            tails += classify(replicate, sample, space.Search);
        }

        return tails;
    }
}
