using Untb.Runner.Contract;

namespace Untb.Runner.Censuses;

/// <summary>Orders and pools samples that may have times.</summary>
internal static class TimeSeries
{
    /// <summary>The different times, the earliest first; none if the samples have none.</summary>
    public static List<Moment> TimesOf(IEnumerable<CensusSample> samples) =>
        [.. samples.Select(sample => sample.Time).OfType<Moment>().Distinct().OrderBy(time => time.Position)];

    /// <summary>Site by site as they first come, and each by its times.</summary>
    public static List<CensusSample> InOrder(List<CensusSample> samples) =>
        samples is [{ Time: not null }, ..]
            ? [.. samples.GroupBy(each => each.Name).SelectMany(site => site.OrderBy(each => each.Time?.Position))]
            : samples;

    /// <summary>The sites added up within each time; or the sum of them all, if they have no times.</summary>
    public static List<CensusSample> Pool(List<CensusSample> samples, CensusSample sum) =>
        samples is [{ Time: not null }, ..]
            ? [.. ByTime(samples).Select(sites => CensusSample.Pool(sites) with { Time = sites[0].Time })]
            : [sum];

    /// <summary>" at 26 times (1977 to 2002)", to follow a number of samples; empty without times.</summary>
    public static string Span(IEnumerable<CensusSample> samples) =>
        TimesOf(samples) switch
        {
            [] => "",
            [var only] => $" at 1 time ({only})",
            var times => $" at {Plural.Of(times.Count, "time")} ({times[0]} to {times[^1]})",
        };

    /// <summary>The caution, if any, that pooling adds other sites at one time than at another.</summary>
    public static IEnumerable<string> PoolingCautions(IEnumerable<IReadOnlyList<CensusSample>> groups)
    {
        foreach (var samples in groups)
        {
            if (FirstGap(samples) is var (site, time))
            {
                yield return $"The sites that were pooled differ between times (site {SafeText.Shortened(site)} has "
                    + $"no census at {time}), so counts change for that reason alone; choose sites or times with "
                    + "--where, or if a census found nothing, give it a row with a count of 0.";
                yield break;
            }
        }
    }

    /// <summary>The samples of each time, the earliest first.</summary>
    public static List<List<CensusSample>> ByTime(IEnumerable<CensusSample> samples) =>
        [.. samples.GroupBy(each => each.Time?.Position).OrderBy(same => same.Key).Select(same => same.ToList())];

    // A time at which nothing was found is compared with no other, so it needs no row for each site.
    private static (string Site, Moment Time)? FirstGap(IReadOnlyList<CensusSample> samples)
    {
        var censuses = ByTime(samples).FindAll(sites => sites.Exists(site => site.Amounts.Count > 0));
        var all = censuses.SelectMany(sites => sites.Select(site => site.Name)).Distinct().ToList();
        foreach (var sites in censuses)
        {
            if (sites[0].Time is { } time && all.Except(sites.Select(site => site.Name)).FirstOrDefault() is { } absent)
            {
                return (absent, time);
            }
        }

        return null;
    }
}
