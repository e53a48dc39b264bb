using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>
/// Does a community change as drift would? Under drift the variance of a species' change grows with its abundance, and
/// under selection or a changing environment with its square. A one-sided parametric bootstrap: see docs/time.md.
/// </summary>
internal sealed record FluctuationTest
{
    // Censuses further apart are compared only while they keep this share of the correlation of successive ones. Once
    // immigration has replaced the community, the variance of a change no longer follows abundance.
    private const double LeastMemory = 0.85;

    public int Bootstrap { get; init; } = 1000;

    public double Alpha { get; init; } = 0.05;

    /// <summary>Whether to stop once rejection is impossible. The decision is the same.</summary>
    public bool StopEarly { get; init; }

    /// <summary>Tests one site. Null if no interval has a change among three species with two individuals.</summary>
    /// <param name="censuses">Each census's count of every species, in order of time. None is empty.</param>
    /// <param name="survivors">For each census, the individuals that were also in the one before; or null.</param>
    /// <param name="random">The stream that the replicates fork from.</param>
    /// <param name="loop">The cores to use; one by default.</param>
    public FluctuationResult? Run(
        IReadOnlyList<int[]> censuses,
        IReadOnlyList<double>? survivors,
        RandomSource random,
        IParallelLoop? loop = null
    )
    {
        var pairs = Spans(0, censuses.Count - 1)
            .Select(span => new CensusPair(censuses, span.From, span.To))
            .Where(pair => pair.IsInformative)
            .ToList();
        var intervals = pairs.FindAll(pair => pair.To == pair.From + 1);
        if (intervals.Count == 0)
        {
            return null;
        }

        var memory = LeastMemory * intervals.Average(interval => interval.Correlation);
        var longer = pairs.Except(intervals).Where(pair => pair.Correlation > memory);

        SplitLaw? Known(CensusPair pair) => survivors is null ? null : TurnoverRatio.LawOf(pair, survivors[pair.To]);
        var laws = intervals.ConvertAll(interval => (Pair: interval, Law: Known(interval)));
        var tagged = laws.Where(each => each.Law is not null).Select(each => (each.Pair, each.Law!.Value)).ToList();

        var level = tagged.Count > 0 ? Alpha / 2 : Alpha;
        SeriesStatistic.Bootstrap Stream(int part) =>
            new(Bootstrap, StopEarly ? level : null, random.Fork(part), loop ?? ParallelLoop.Sequential);
        var excess = Test(new CommonExcess([.. intervals, .. longer], Stream(0)));
        return new(excess, tagged.Count > 0 ? Test(new TurnoverRatio(tagged, Stream(1))) : null, laws);
    }

    private static FluctuationResult.Part Test(SeriesStatistic statistic)
    {
        var (pValue, replicates) = statistic.Test();
        return new(statistic.Observed, pValue, replicates);
    }

    // The whole series, its halves, their halves, and so on. Change adds up over a span; sampling noise does not.
    private static IEnumerable<(int From, int To)> Spans(int from, int to) =>
        (to - from) switch
        {
            < 1 => [],
            1 => [(from, to)],
            _ => [(from, to), .. Spans(from, (from + to) / 2), .. Spans((from + to) / 2, to)],
        };
}
