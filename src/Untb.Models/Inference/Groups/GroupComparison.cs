using MathNet.Numerics.Statistics;
using Untb.Models.Communities;
using Untb.Models.Likelihood;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>
/// Asks whether groups of sites differ in immigration or in diversity, each group having a pool of its own. See
/// docs/groups.md.
/// </summary>
internal sealed class GroupComparison
{
    // Within this share of the range that is searched, a peak's height is right to well under 0.01.
    private const double SearchTolerance = 1e-3;

    // The search's stand-in for an infinite θ.
    private const double GreatestTheta = 1e11;

    private readonly SiteTable _table;
    private readonly int[] _groups;
    private readonly IParallelLoop _loop;
    private readonly List<Member> _members = [];

    /// <summary>Fits each group.</summary>
    /// <param name="table">All sites, each with two individuals or more.</param>
    /// <param name="groups">Each site's group, from 0. Every group must pass <see cref="CanFit"/>.</param>
    /// <param name="loop">Spreads the work over cores.</param>
    public GroupComparison(SiteTable table, int[] groups, IParallelLoop loop)
    {
        (_table, _groups, _loop) = (table, groups, loop);
        foreach (var sites in groups.Index().GroupBy(each => each.Item, each => each.Index).OrderBy(each => each.Key))
        {
            var own = table.Only([.. sites]);
            var search = new TableSearch(own, isShared: true, loop);
            _members.Add(new Member([.. sites], own, search, search.Fit(intervals: false, from: null)));
        }
    }

    /// <summary>Each group's θ and I, with intervals.</summary>
    public List<MultiSampleFit> Fits() => _members.ConvertAll(member => member.Search.Fit(intervals: true, from: null));

    /// <summary>Whether a group's sites give finite information on both θ and I.</summary>
    public static bool CanFit(SiteTable group) =>
        group.Sizes.Count > 1 && MultiSample.HasEstimate(group) && group.Cells > group.Sizes.Count;

    /// <summary>
    /// Each site's own I is estimated against its own group's pool, and only then are the groups permuted, as in a
    /// test of dispersion. Mixed groups are never fitted, so a difference in species alone cannot show.
    /// </summary>
    public GroupDifference Immigration(int permutations, RandomSource random)
    {
        // In ln(1 + J/I), an infinite I is the ordinary point 0.
        var size = _table.Sizes.Average();
        double Shared() => Highest(
            _members.Select(member => Precise.Log1P(size / member.Fit.SharedImmigrants)),
            (member, at) => member.Search.ProfileOfImmigrants(size / Precise.ExpM1(at), member.Fit.Theta)
        );

        var own = new double[_groups.Length];
        foreach (var member in _members)
        {
            var each = MultiSample.FitEach(member.Table, intervals: false, _loop, member.Fit);
            foreach (var (site, immigrants) in member.Sites.Zip(each.Immigrants))
            {
                // Ranks are taken of m, since equal infinities would not count as ties.
                own[site] = 1 / (1 + size / immigrants);
            }
        }

        var ranks = own.Ranks();
        var permutation = new GroupPermutation(_groups, permutations);
        var pValue = permutation.PValue(groups => KruskalWallis(ranks, groups), random, _loop);
        return Difference(Shared, pValue, permutation.LeastPValueOfRanks);
    }

    /// <summary>
    /// The statistic that is permuted is Ewens' likelihood ratio for the groups' species among their immigrant
    /// ancestors, which needs no fit. Each site keeps the ancestors that its own group's I implies.
    /// </summary>
    public GroupDifference Diversity(int permutations, RandomSource random)
    {
        double Shared() => Highest(
            _members.Select(member => Math.Log(Math.Min(member.Fit.Theta, GreatestTheta))),
            (member, at) => member.Search.ProfileOfTheta(Math.Exp(at), member.Fit.SharedImmigrants)
        );

        double AncestorsOf(int size, int site) =>
            Communities.Immigration.Ancestors(_members[_groups[site]].Fit.SharedImmigrants, size);
        var richness = new GroupRichness(_table, [.. _table.Sizes.Select(AncestorsOf)], _members.Count);
        var permutation = new GroupPermutation(_groups, permutations);
        return Difference(Shared, permutation.PValue(richness.LikelihoodRatio, random, _loop), permutation.LeastPValue);
    }

    // Kruskal and Wallis's statistic, but for terms that no permutation changes.
    private double KruskalWallis(double[] ranks, int[] groups)
    {
        var sums = new double[_members.Count];
        for (var site = 0; site < ranks.Length; site++)
        {
            sums[groups[site]] += ranks[site] - (ranks.Length + 1) / 2.0;
        }

        return sums.Select((sum, group) => sum * sum / _members[group].Sites.Count).Sum();
    }

    // The greatest log-likelihood with one value for all groups, which lies between their own estimates.
    private double Highest(IEnumerable<double> estimates, Func<Member, double, double> profile)
    {
        double Total(double at) => _members.Sum(member => profile(member, at));
        var own = estimates.ToList();
        var (low, high) = (own.Min(), own.Max());
        return Total(Roots.Peak(Total, low, high, SearchTolerance * Math.Min(1, high - low) + 1e-12));
    }

    private GroupDifference Difference(Func<double> shared, double permutationPValue, double least) =>
        new(_members.Count, () => Math.Max(0, 2 * (_members.Sum(member => member.Fit.LogLikelihood) - shared())))
        {
            // Random permutations may miss the few arrangements that tie with the true one.
            PermutationPValue = Math.Max(permutationPValue, least),
            LeastPValue = least,
        };

    private sealed record Member(List<int> Sites, SiteTable Table, TableSearch Search, MultiSampleFit Fit);
}
