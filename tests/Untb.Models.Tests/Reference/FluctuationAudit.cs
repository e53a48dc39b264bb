using Untb.Models.Inference;
using Untb.Models.Randomness;

namespace Untb.Models.Tests.Reference;

/// <summary>How often the fluctuation test rejects some kind of series, and which species it flags.</summary>
internal sealed class FluctuationAudit
{
    private const double Level = 0.05;
    private const int Bootstrap = 200;

    private readonly List<(int[][] Counts, double[]? Survivors)> _series;

    public FluctuationAudit(PlainSeries design, int series) =>
        _series = [
            .. Enumerable.Range(0, series).AsParallel().AsOrdered().Select(each => design.Run(new Random(each))),
        ];

    /// <summary>The least total, in two censuses, of each class of abundance.</summary>
    public static IReadOnlyList<int> Classes { get; } = [1, 6, 20, 200];

    /// <summary>The share of series that are rejected.</summary>
    public double Rejected(bool usesTags = false) => Share(index => Test(index, usesTags)?.PValue < Level);

    /// <summary>The same for the simple test.</summary>
    public double RejectedBySlope() =>
        Share(index => PlainSlopeTest.PValue(_series[index].Counts, Bootstrap, new RandomSource(index)) < Level);

    /// <summary>
    /// By class, the changes and how many have a p-value below the level; and the share of series with a flag.
    /// </summary>
    public (List<(int Changes, int Below)> ByClass, double AnyFlagged) Flags(bool usesTags = false)
    {
        List<(int Class, double PValue)> ChangesIn(int index)
        {
            var counts = _series[index].Counts;
            int ClassOf(SpeciesChange change) =>
                Classes.Last(least => least <= counts[change.From][change.Species] + counts[change.To][change.Species]);
            return [.. (Test(index, usesTags)?.Changes ?? []).Select(change => (ClassOf(change), change.PValue))];
        }

        var all = Enumerable.Range(0, _series.Count).AsParallel().Select(ChangesIn).ToList();
        var pValues = all.SelectMany(changes => changes).ToLookup(change => change.Class, change => change.PValue);
        var flagged = all.Count(changes =>
            FalseDiscovery.Adjust(changes.ConvertAll(at => at.PValue)).Any(p => p < Level)
        );
        var byClass = Classes.Select(least => (pValues[least].Count(), pValues[least].Count(p => p < Level)));
        return ([.. byClass], (double)flagged / all.Count);
    }

    private FluctuationResult? Test(int index, bool usesTags) =>
        new FluctuationTest { Bootstrap = Bootstrap }.Run(
            _series[index].Counts,
            usesTags ? _series[index].Survivors : null,
            new RandomSource(index)
        );

    private double Share(Func<int, bool> isRejected) =>
        (double)Enumerable.Range(0, _series.Count).AsParallel().Count(isRejected) / _series.Count;
}
