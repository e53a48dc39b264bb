using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Likelihood;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>
/// Sets the number of samples that hold a taxon among those of neutral taxa with the same total. Unlike Sloan's band,
/// this allows for the abundance and the occupancy coming from the same counts.
/// </summary>
public sealed class OccupancyTest
{
    // A total that fewer simulated taxa have borrows from the nearest totals. This many can give p = 0.005.
    private const int LeastPeers = 400;

    // For each total, ascending, how many simulated taxa were in each number of samples.
    private readonly long[] _totals;
    private readonly Dictionary<int, int>[] _occupancies;

    /// <summary>Draws the neutral taxa.</summary>
    /// <param name="sizes">The samples' sizes.</param>
    /// <param name="fit">The table's fit, from <see cref="FitFor"/>.</param>
    /// <param name="tables">How many neutral tables to draw.</param>
    /// <param name="random">The stream from which each gets its own.</param>
    /// <param name="loop">Spreads them over cores.</param>
    public OccupancyTest(
        IReadOnlyList<int> sizes,
        MultiSampleFit fit,
        int tables,
        RandomSource random,
        IParallelLoop? loop = null
    )
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(tables, 1);
        SortedDictionary<long, Dictionary<int, int>> byTotal = [];
        (loop ?? ParallelLoop.Sequential).For(tables, index =>
        {
            var table = MultiSampleSampler.Sample(fit.Theta, fit.Immigrants, sizes, random.Fork(index));
            lock (byTotal)
            {
                Tally(table, byTotal);
            }
        });
        _totals = [.. byTotal.Keys];
        _occupancies = [.. byTotal.Values];
    }

    /// <summary>
    /// The fit to draw from: one I for all samples or one for each, whichever has the lower AIC. Where the samples
    /// differ in I, tables with one would flag many neutral taxa.
    /// </summary>
    public static MultiSampleFit FitFor(SiteTable table, MultiSampleFit shared, IParallelLoop? loop = null)
    {
        if (table.Sizes.Count > MultiSample.MostSeparateSamples)
        {
            return shared;
        }

        var each = MultiSample.FitEach(table, intervals: false, loop, shared);
        return each.Aic < shared.Aic ? each : shared;
    }

    /// <summary>Judges a taxon with so many individuals, found in so many samples.</summary>
    public OccupancyVerdict Judge(long total, int occupied)
    {
        double peers = 0;
        double sum = 0;
        double asMany = 0;
        double asFew = 0;
        foreach (var index in NearestFirst(total))
        {
            foreach (var (samples, taxa) in _occupancies[index])
            {
                peers += taxa;
                sum += (double)samples * taxa;
                asMany += samples >= occupied ? taxa : 0;
                asFew += samples <= occupied ? taxa : 0;
            }

            if (peers >= LeastPeers)
            {
                break;
            }
        }

        var pValue = Math.Min(1, 2 * (1 + Math.Min(asMany, asFew)) / (1 + peers));
        return new OccupancyVerdict(sum / peers, pValue, asMany < asFew ? OccupancyClass.Above : OccupancyClass.Below);
    }

    private static void Tally(SiteTable table, SortedDictionary<long, Dictionary<int, int>> byTotal)
    {
        for (var species = 0; species < table.SpeciesCount; species++)
        {
            var total = table.Total(species);
            var occupied = table.Occurrences(species).Count;
            byTotal.TryAdd(total, []);
            byTotal[total][occupied] = byTotal[total].GetValueOrDefault(occupied) + 1;
        }
    }

    // The positions of the simulated totals, by their ratio to this one.
    private IEnumerable<int> NearestFirst(long total)
    {
        var found = Array.BinarySearch(_totals, total);
        var above = found < 0 ? ~found : found;
        var below = above - 1;
        while (below >= 0 || above < _totals.Length)
        {
            var ratioAbove = above < _totals.Length ? (double)_totals[above] / total : double.PositiveInfinity;
            var ratioBelow = below >= 0 ? (double)total / _totals[below] : double.PositiveInfinity;
            yield return ratioAbove <= ratioBelow ? above++ : below--;
        }
    }
}
