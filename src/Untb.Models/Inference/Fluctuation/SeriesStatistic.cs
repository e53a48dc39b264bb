using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>A statistic of a series of censuses that is a sum over pairs of them, and its neutral replicates.</summary>
/// <param name="pairs">The pairs, each with the law from which its replicates are drawn.</param>
/// <param name="bootstrap">How the replicates are drawn.</param>
internal abstract class SeriesStatistic(
    IReadOnlyList<(CensusPair Pair, SplitLaw Law)> pairs,
    SeriesStatistic.Bootstrap bootstrap
)
{
    /// <summary>The number of first replicates from which a statistic may take its mean and spread.</summary>
    protected const int Pilot = 200;

    // The replicates that share a stream, and the tables of a law. Another number changes every seeded result.
    private const int Batch = 2000;

    private CensusPair.Score[][]? _firstScores;

    public double Observed => Combine(pair => pairs[pair].Pair.Observed, isReplicate: false);

    protected IReadOnlyList<(CensusPair Pair, SplitLaw Law)> Pairs => pairs;

    /// <summary>By pair, and then by replicate. There are at least <see cref="Pilot"/>.</summary>
    protected CensusPair.Score[][] FirstScores =>
        _firstScores ??= Draw(0, bootstrap.StopsAt is null ? Math.Clamp(bootstrap.Replicates, Pilot, Batch) : Pilot);

    /// <summary>The upper tail, the series counting as one of its replicates.</summary>
    public (double PValue, List<double> Replicates) Test()
    {
        var least = Observed - 1e-9;
        List<double> replicates = [];
        var extreme = 0;
        bool IsSettled() => (1.0 + extreme) / (bootstrap.Replicates + 1) >= bootstrap.StopsAt;
        do
        {
            // After a pilot, the first batch is drawn again in full.
            var first = replicates.Count / Batch * Batch;
            var left = bootstrap.Replicates - first;
            var scores = replicates.Count == 0 ? FirstScores : Draw(first, Math.Min(left, Batch));
            for (var next = replicates.Count - first; next < Math.Min(left, scores[0].Length); next++)
            {
                replicates.Add(Combine(pair => scores[pair][next], isReplicate: true));
                extreme += replicates[^1] >= least ? 1 : 0;
            }
        } while (replicates.Count < bootstrap.Replicates && !IsSettled());
        return ((1.0 + extreme) / (replicates.Count + 1), replicates);
    }

    /// <summary>The statistic, from each pair's score.</summary>
    protected abstract double Combine(Func<int, CensusPair.Score> scoreOf, bool isReplicate);

    private CensusPair.Score[][] Draw(int first, int count)
    {
        var scores = new CensusPair.Score[pairs.Count][];
        void DrawPair(int index)
        {
            var (pair, law) = pairs[index];
            scores[index] = pair.Replicates(law, count, bootstrap.Random.Fork(index).Fork(first));
        }

        bootstrap.Loop.For(pairs.Count, DrawPair);
        return scores;
    }

    /// <param name="Replicates">The most to draw.</param>
    /// <param name="StopsAt">A p-value that ends the drawing, once the full number is sure to reach it.</param>
    /// <param name="Random">The stream that each pair's replicates fork from, so the cores cannot matter.</param>
    /// <param name="Loop">The cores to use.</param>
    public sealed record Bootstrap(int Replicates, double? StopsAt, RandomSource Random, IParallelLoop Loop);
}
