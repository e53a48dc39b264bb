namespace Untb.Models.Inference;

/// <summary>The outcome of <see cref="SiteTest"/>.</summary>
/// <param name="Turnover">G_ST, which the commonest species decide.</param>
/// <param name="FirstAxis">The share of variation along the first principal axis; null for two samples.</param>
public sealed record SiteTestResult(SiteStatistic Turnover, SiteStatistic? FirstAxis)
{
    /// <summary>The p-value of the whole: the smaller of the two, doubled (Bonferroni).</summary>
    public double PValue =>
        FirstAxis is null ? Turnover.PValue : Math.Min(1, 2 * Math.Min(Turnover.PValue, FirstAxis.PValue));
}
