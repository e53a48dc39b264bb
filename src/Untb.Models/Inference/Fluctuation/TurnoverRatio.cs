namespace Untb.Models.Inference;

/// <summary>
/// The species' mean squared change over what the known deaths and recruits allow. Under drift, successive intervals
/// between full censuses are independent.
/// </summary>
internal sealed class TurnoverRatio(
    IReadOnlyList<(CensusPair Pair, SplitLaw Law)> intervals,
    SeriesStatistic.Bootstrap bootstrap
) : SeriesStatistic(intervals, bootstrap)
{
    private double[] Expected => field ??= [.. Pairs.Select(each => each.Pair.ExpectedDispersion(each.Law))];

    /// <summary>Null where nothing happened, or where so few survived that their number says little.</summary>
    public static SplitLaw? LawOf(CensusPair interval, double survivors)
    {
        var earlier = interval.Totals.Sum() - interval.Later.Sum();
        var law = SplitLaw.OfTurnover(interval.Later.Sum() / earlier, survivors / earlier);
        return law.Dispersion is > 0 and <= 1 ? law : null;
    }

    protected override double Combine(Func<int, CensusPair.Score> scoreOf, bool isReplicate) =>
        Pairs.Select((each, pair) => each.Pair.Weight * scoreOf(pair).Dispersion / Expected[pair]).Sum()
        / Pairs.Sum(each => each.Pair.Weight);
}
