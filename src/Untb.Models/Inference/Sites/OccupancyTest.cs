using Untb.Models.Communities;
using Untb.Models.Likelihood;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>
/// Sets the number of samples that hold a taxon among those of neutral taxa with the same total. Unlike Sloan's band,
/// this allows for the abundance and the occupancy coming from the same counts. See docs/sites.md.
/// </summary>
public sealed class OccupancyTest
{
    // A total that fewer simulated taxa have borrows from the nearest totals. This many can give p = 0.005.
    private const int WantedPeers = 400;

    // But it borrows no further than this ratio, past which the peers would be of another abundance.
    private const double WidestRatio = 1.15;

    // For each total, ascending, the simulated taxa that have it.
    private readonly long[] _totals;
    private readonly List<Peer>[] _peers;

    /// <summary>Draws neutral taxa from a pool whose shape is estimated from the table's totals.</summary>
    /// <param name="table">The table whose taxa are to be judged.</param>
    /// <param name="fit">Its fit, from <see cref="FitFor"/>.</param>
    /// <param name="tables">How many neutral tables, of 500 taxa each, to draw.</param>
    /// <param name="random">The stream from which each gets its own.</param>
    /// <param name="loop">Spreads them over cores.</param>
    public OccupancyTest(
        SiteTable table,
        MultiSampleFit fit,
        int tables,
        RandomSource random,
        IParallelLoop? loop = null
    )
        : this(table.Sizes, TotalsOf(table), fit, tables, random, loop) { }

    /// <summary>The same without the table, for a pool that is taken to be the fitted log-series.</summary>
    /// <param name="sizes">The samples' sizes.</param>
    /// <param name="fit">The table's fit, from <see cref="FitFor"/>.</param>
    /// <param name="tables">How many neutral tables, of 500 taxa each, to draw.</param>
    /// <param name="random">The stream from which each gets its own.</param>
    /// <param name="loop">Spreads them over cores.</param>
    public OccupancyTest(
        IReadOnlyList<int> sizes,
        MultiSampleFit fit,
        int tables,
        RandomSource random,
        IParallelLoop? loop = null
    )
        : this(sizes, [], fit, tables, random, loop) { }

    private OccupancyTest(
        IReadOnlyList<int> sizes,
        IEnumerable<long> totals,
        MultiSampleFit fit,
        int tables,
        RandomSource random,
        IParallelLoop? loop
    )
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(tables, 1);
        var taxa = NeutralTaxa.Draw(sizes, fit.Immigrants, tables, random, loop ?? ParallelLoop.Sequential);
        var byTotal = taxa.Zip(PoolWeights.Of(taxa, fit.Theta, totals))
            .GroupBy(each => each.First.Total, each => new Peer(each.First.Occupied, each.Second))
            .OrderBy(same => same.Key)
            .ToList();
        _totals = [.. byTotal.Select(same => same.Key)];
        _peers = [.. byTotal.Select(same => same.ToList())];
    }

    /// <summary>
    /// The fit to draw from: one I for all samples, unless one for each leads it by at least 2 in AIC. Where the
    /// samples differ in I, taxa drawn with one would get many neutral ones flagged.
    /// </summary>
    public static MultiSampleFit FitFor(SiteTable table, MultiSampleFit shared, IParallelLoop? loop = null)
    {
        if (table.Sizes.Count > MultiSample.MostSeparateSamples)
        {
            return shared;
        }

        var each = MultiSample.FitEach(table, intervals: false, loop, shared);
        return shared.Aic - each.Aic >= VariantComparison.ClearLead ? each : shared;
    }

    /// <summary>Judges a taxon with so many individuals, found in so many samples.</summary>
    public OccupancyVerdict Judge(long total, int occupied) => PeersOf(total).Judge(occupied);

    /// <summary>The occupancies of neutral taxa with a total, or as near it as are needed.</summary>
    internal OccupancyLaw PeersOf(long total)
    {
        var law = new OccupancyLaw();
        foreach (var index in NearestFirst(total))
        {
            var ratio = Math.Max((double)_totals[index] / total, (double)total / _totals[index]);
            if (law.Peers >= WantedPeers || (law.Peers > 0 && ratio > WidestRatio))
            {
                break;
            }

            foreach (var (samples, weight) in _peers[index])
            {
                law.Add(samples, weight);
            }
        }

        return law;
    }

    private static IEnumerable<long> TotalsOf(SiteTable table) =>
        Enumerable.Range(0, table.SpeciesCount).Select(table.Total).Where(total => total > 0);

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

    private readonly record struct Peer(int Occupied, double Weight);
}
