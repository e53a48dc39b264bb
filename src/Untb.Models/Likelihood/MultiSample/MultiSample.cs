using Untb.Models.Communities;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>
/// The exact likelihood of several samples from one neutral metacommunity (Etienne 2007, 2009). Its cost grows with
/// the cells that are not zero. docs/sites.md derives it.
/// </summary>
public static class MultiSample
{
    /// <summary>The most samples that can each be given an I, since the fit holds a square matrix of them.</summary>
    public const int MostSeparateSamples = 1000;

    /// <summary>The logarithm of a table's probability.</summary>
    /// <param name="table">The samples.</param>
    /// <param name="theta">θ, from 10⁻⁸ to 10¹¹, or infinite.</param>
    /// <param name="immigrants">Each sample's I, at least 10⁻⁸; it may be infinite.</param>
    public static double LogLikelihood(SiteTable table, double theta, IReadOnlyList<double> immigrants)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(immigrants.Count, table.Sizes.Count, nameof(immigrants));
        if (theta is not (>= 1e-8 and <= 1e11 or double.PositiveInfinity) || !immigrants.All(each => each >= 1e-8))
        {
            throw new ArgumentOutOfRangeException(nameof(theta), "θ or an immigration number is out of range.");
        }

        if (double.IsInfinity(theta) || table.Richness == 0)
        {
            return WithEndlessPool(table, immigrants);
        }

        var distinct = immigrants.Distinct().ToList();
        var grouped = new GroupedTable(table, [.. immigrants.Select(each => distinct.IndexOf(each))]);
        double[] epsilons = [.. distinct.Select(each => 1 / each)];
        return new TableContour(grouped, theta, epsilons, ParallelLoop.Sequential).LogLikelihood;
    }

    /// <summary>False for one species or none but singletons, whose likelihood tends to 1 without a peak.</summary>
    public static bool HasEstimate(SiteTable table) => table.Richness > 1 && table.Richness < table.Individuals;

    /// <summary>The maximum with one I for all samples. It needs no starting values.</summary>
    /// <param name="table">The samples, for which <see cref="HasEstimate"/> holds.</param>
    /// <param name="intervals">Whether to find the intervals, which takes about as long again.</param>
    /// <param name="loop">Spreads the work over cores, which changes no digit.</param>
    public static MultiSampleFit FitShared(SiteTable table, bool intervals = true, IParallelLoop? loop = null) =>
        new TableSearch(table, isShared: true, loop ?? ParallelLoop.Sequential).Fit(intervals, from: null);

    /// <summary>The maximum with an I for each sample.</summary>
    /// <param name="table">At most <see cref="MostSeparateSamples"/> samples.</param>
    /// <param name="intervals">Whether to find the intervals.</param>
    /// <param name="loop">Spreads the work over cores.</param>
    /// <param name="shared">The fit with one I, if it is at hand: the search sets out from it.</param>
    public static MultiSampleFit FitEach(
        SiteTable table,
        bool intervals = true,
        IParallelLoop? loop = null,
        MultiSampleFit? shared = null
    )
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(table.Sizes.Count, MostSeparateSamples, nameof(table));
        shared ??= FitShared(table, intervals: false, loop);
        return new TableSearch(table, isShared: false, loop ?? ParallelLoop.Sequential).Fit(intervals, shared);
    }

    // Every immigrant is of a new species, so the samples share none, and each follows Ewens' formula with I for θ.
    internal static double WithEndlessPool(SiteTable table, IReadOnlyList<double> immigrants)
    {
        if (table.Cells > table.Richness)
        {
            return double.NegativeInfinity;
        }

        var samples = table.Samples().Zip(immigrants).Where(each => each.First.Individuals > 1 && each.Second > 0);
        return samples.Sum(each => Etienne.LogLikelihood(each.First, each.Second, m: 1));
    }
}
