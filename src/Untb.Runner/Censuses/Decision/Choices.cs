namespace Untb.Runner.Censuses;

/// <summary>The ways to settle the doubts about several columns, or rows.</summary>
internal static class Choices
{
    // No more readings than this are ever offered, and thousands of rows can be in doubt.
    private const int MostOfAKind = 12;

    /// <summary>Which to keep: none, those whose values could be counts, all, and then other subsets.</summary>
    public static IEnumerable<IReadOnlyList<T>> Subsets<T>(List<T> doubtful, Func<T, Series> seriesOf)
    {
        bool IsLikely(T one) => seriesOf(one).CouldBeCounts;
        var ordered = doubtful.OrderByDescending(IsLikely).ThenBy(one => seriesOf(one).Profile.IsNeverZero).ToList();
        var likely = ordered.FindAll(IsLikely);
        return
        [
            doubtful.FindAll(one => seriesOf(one).Rule == SeriesRules.EpithetInDoubt || seriesOf(one).IsLikelySpecies),
            [],
            likely.Count > 0 ? likely : ordered,
            .. Enumerable.Range(1, Math.Min(ordered.Count, MostOfAKind)).Select(count => ordered[..count]),
            ordered,
            .. ordered.Take(MostOfAKind).Select(one => new[] { one }),
            .. ordered.Select(one => ordered.Except([one]).ToList()).Take(ordered.Count == 3 ? 3 : 0),
        ];
    }
}
