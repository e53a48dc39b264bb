using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Likelihood;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>
/// A parametric bootstrap of any statistic that is cheaper to compute for many samples at once. Replicates are drawn
/// at a sample's best neutral fit, and each is fitted afresh. A sample with no fit or no statistic is not tested, so
/// such replicates are left out too: the p-value is conditional on having both.
/// </summary>
internal sealed record StatisticTest
{
    // The replicates that share a stream. As in DominanceTest, so that one stream gives both the same replicates.
    private const int Chunk = 20;

    // With StopEarly, the replicates drawn by the end of each round: 100, 400, 1,600 and so on. Each round costs a
    // call, and half of the neutral samples are decided by the first at the default settings.
    private const int FirstRound = 100;
    private const int RoundFactor = 4;

    // This keeps a batch of species-rich samples to some tens of megabytes.
    private const int MostAbundancesInBatch = 1_000_000;

    /// <summary>The statistic of each sample of a batch, or NaN. It is called from any thread.</summary>
    public delegate IReadOnlyList<double> Measure(IReadOnlyList<FittedSample> batch);

    public int Bootstrap { get; init; } = 1000;

    public double Alpha { get; init; } = 0.05;

    public Alternative Alternative { get; init; }

    /// <summary>Whether to stop once rejection is impossible. The decision is the same.</summary>
    public bool StopEarly { get; init; }

    /// <summary>The most samples in a batch, though a chunk of replicates is never split.</summary>
    public int Batch { get; init; } = 5000;

    /// <summary>Tests some samples, each with the stream that its replicates fork from.</summary>
    public StatisticResult[] Run(
        IReadOnlyList<(Community Community, RandomSource Random)> samples,
        Measure measure,
        IParallelLoop loop
    )
    {
        var results = new StatisticResult[samples.Count];
        loop.For(results.Length, index => results[index] = new StatisticResult(FitOf(samples[index].Community)));
        var open = Enumerable.Range(0, results.Length).Where(index => results[index].Fit.HasEstimate).ToList();
        var start = 0;
        var end = StopEarly ? Math.Min(FirstRound, Bootstrap) : Bootstrap;
        while (open.Count > 0 && start < Bootstrap)
        {
            List<Piece> pieces = [];
            foreach (var index in open)
            {
                var (community, random) = samples[index];
                pieces.AddRange(Pieces(new Subject(index, community, random, results[index]), start, end));
                results[index].Drawn = end;
            }

            RunRound(Batches(pieces), measure, loop, results);
            open.RemoveAll(index => !(results[index].PValue(Alternative, further: Bootstrap - end) < Alpha));
            (start, end) = (end, Math.Min(end * RoundFactor, Bootstrap));
        }

        return results;
    }

    private static EtienneFit FitOf(Community community)
    {
        var search = ReplicateWorkspace.OfThisThread.Search;
        var isDegenerate = search.Load(community.Abundances.ToArray()).IsDegenerate;
        return isDegenerate ? EtienneFit.None : EtienneFit.At(search.Highest(), community.Individuals);
    }

    private static IEnumerable<Piece> Pieces(Subject subject, int start, int end)
    {
        if (start == 0)
        {
            yield return new Piece(subject, First: 0, Count: 1);
        }

        for (var done = start; done < end; done += Chunk)
        {
            yield return new Piece(subject, done + 1, Math.Min(Chunk, end - done));
        }
    }

    private static void RunRound(
        List<List<Piece>> batches,
        Measure measure,
        IParallelLoop loop,
        StatisticResult[] results
    )
    {
        var measured = new List<(int Origin, int Replicate, double Statistic)>[batches.Count];
        loop.For(batches.Count, index =>
        {
            var drawn = new List<FittedSample>[batches[index].Count];
            loop.For(drawn.Length, piece => drawn[piece] = Draw(batches[index][piece]));
            var batch = drawn.SelectMany(piece => piece).ToList();
            var statistics = batch.Count == 0 ? [] : measure(batch);
            measured[index] = [.. batch.Zip(statistics, (sample, value) => (sample.Origin, sample.Replicate, value))];
        });
        foreach (var (origin, replicate, statistic) in measured.SelectMany(batch => batch))
        {
            if (replicate == 0)
            {
                results[origin].Statistic = statistic;
            }
            else if (!double.IsNaN(statistic))
            {
                results[origin].Replicates.Add(statistic);
            }
        }
    }

    private static List<FittedSample> Draw(Piece piece)
    {
        var (origin, community, random, result) = piece.Subject;
        if (piece.First == 0)
        {
            return [new FittedSample(origin, 0, community, result.Fit)];
        }

        var (theta, m, _) = result.Fit;
        var stream = random.Fork(piece.First - 1);
        List<int> abundances = [];
        List<FittedSample> drawn = [];
        for (var number = piece.First; number < piece.First + piece.Count; number++)
        {
            var replicate = new Community(NeutralSampler.Sample(theta, m, community.Individuals, stream, abundances));
            var fit = FitOf(replicate);
            if (fit.HasEstimate)
            {
                drawn.Add(new FittedSample(origin, number, replicate, fit));
            }
        }

        return drawn;
    }

    private List<List<Piece>> Batches(List<Piece> pieces)
    {
        List<List<Piece>> batches = [[]];
        long samples = 0;
        long abundances = 0;
        foreach (var piece in pieces)
        {
            if (samples > 0 && (samples + piece.Count > Batch || abundances > MostAbundancesInBatch))
            {
                batches.Add([]);
                (samples, abundances) = (0, 0);
            }

            batches[^1].Add(piece);
            samples += piece.Count;
            abundances += (long)piece.Count * piece.Subject.Community.Richness;
        }

        return batches;
    }

    // A sample under test.
    private sealed record Subject(int Origin, Community Community, RandomSource Random, StatisticResult Result);

    // A chunk of a subject's replicates, which count from 1, or with First at 0 the subject itself.
    private sealed record Piece(Subject Subject, int First, int Count);
}
