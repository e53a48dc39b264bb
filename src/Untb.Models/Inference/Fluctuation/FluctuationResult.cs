namespace Untb.Models.Inference;

/// <summary>What <see cref="FluctuationTest"/> found in one series of censuses.</summary>
/// <param name="Excess">See <see cref="CommonExcess"/>.</param>
/// <param name="Turnover">See <see cref="TurnoverRatio"/>; null without tagged individuals.</param>
/// <param name="Intervals">Successive censuses, each with the law that its tagged individuals give, if any.</param>
internal sealed record FluctuationResult(
    FluctuationResult.Part Excess,
    FluctuationResult.Part? Turnover,
    IReadOnlyList<(CensusPair Pair, SplitLaw? Law)> Intervals
)
{
    /// <summary>With two parts, twice the smaller p-value (Bonferroni).</summary>
    public double PValue =>
        Turnover is null ? Excess.PValue : Math.Min(1, 2 * Math.Min(Excess.PValue, Turnover.PValue));

    /// <summary>The replicates of the part that drew most.</summary>
    public int Replicates => Math.Max(Excess.Replicates.Count, Turnover?.Replicates.Count ?? 0);

    /// <summary>The mean correlation between the counts of successive censuses.</summary>
    public double Correlation => Intervals.Average(each => each.Pair.Correlation);

    public IEnumerable<SpeciesChange> Changes => Intervals.SelectMany(each => SpeciesChange.In(each.Pair, each.Law));

    /// <summary>One statistic among its neutral replicates.</summary>
    public sealed record Part(double Statistic, double PValue, IReadOnlyList<double> Replicates);
}
