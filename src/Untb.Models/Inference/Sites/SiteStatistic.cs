namespace Untb.Models.Inference;

/// <summary>One statistic of a table, beside those of neutral tables.</summary>
/// <param name="Observed">Its value.</param>
/// <param name="Expected">The neutral tables' mean.</param>
/// <param name="PValue">The share of all the tables, the observed one among them, in which it is as high.</param>
public sealed record SiteStatistic(double Observed, double Expected, double PValue);
