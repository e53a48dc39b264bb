using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>A statistic of a series of censuses that is a sum over pairs of them, and its neutral replicates.</summary>
/// <param name="pairs">The pairs, each with the law from which its replicates are drawn.</param>
/// <param name="random">The stream that each pair's replicates fork from, so the cores cannot matter.</param>
/// <param name="loop">The cores to use.</param>
internal abstract class SeriesStatistic(
    IReadOnlyList<(CensusPair Pair, SplitLaw Law)> pairs,
    RandomSource random,
    IParallelLoop loop
)
{
    /// <summary>The replicates that come first, from which a statistic may take its mean and spread.</summary>
    protected const int FirstBatch = 200;

    // Large enough to pay for the tables of a law, which are not kept. Another number changes every seeded result.
    private const int LaterBatch = 2000;

    private CensusPair.Score[][]? _firstScores;

    public double Observed => Combine(pair => pairs[pair].Pair.Observed, isReplicate: false);

    protected IReadOnlyList<(CensusPair Pair, SplitLaw Law)> Pairs => pairs;

    /// <summary>By pair, and then by replicate.</summary>
    protected CensusPair.Score[][] FirstScores => _firstScores ??= Draw(0, FirstBatch);

    /// <summary>The upper tail, the series counting as one of its replicates.</summary>
    /// <param name="bootstrap">The most replicates to draw.</param>
    /// <param name="stopsAt">A p-value that, once the full number is sure to reach it, ends the drawing.</param>
    public (double PValue, List<double> Replicates) Test(int bootstrap, double stopsAt)
    {
        var least = Observed - 1e-9;
        List<double> replicates = [];
        var extreme = 0;
        do
        {
            var first = replicates.Count;
            var count = Math.Min(bootstrap - first, first == 0 ? FirstBatch : LaterBatch);
            var scores = first == 0 ? FirstScores : Draw(first, count);
            replicates.AddRange(Enumerable.Range(0, count).Select(each => Combine(pair => scores[pair][each], true)));
            extreme += replicates.Skip(first).Count(replicate => replicate >= least);
        } while (replicates.Count < bootstrap && (1.0 + extreme) / (bootstrap + 1) < stopsAt);
        return ((1.0 + extreme) / (replicates.Count + 1), replicates);
    }

    /// <summary>The statistic, from each pair's score.</summary>
    protected abstract double Combine(Func<int, CensusPair.Score> scoreOf, bool isReplicate);

    private CensusPair.Score[][] Draw(int first, int count)
    {
        var scores = new CensusPair.Score[pairs.Count][];
        loop.For(
            pairs.Count,
            each => scores[each] = pairs[each].Pair.Replicates(pairs[each].Law, count, random.Fork(each).Fork(first))
        );
        return scores;
    }
}
