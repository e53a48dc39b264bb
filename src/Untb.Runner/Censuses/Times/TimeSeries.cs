using Untb.Runner.Contract;

namespace Untb.Runner.Censuses;

/// <summary>Orders samples that may have times.</summary>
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

    /// <summary>" at 26 times (1977 to 2002)", to follow a number of samples; empty without times.</summary>
    public static string Span(IEnumerable<CensusSample> samples) =>
        TimesOf(samples) switch
        {
            [] => "",
            [var only] => $" at 1 time ({only})",
            var times => $" at {Plural.Of(times.Count, "time")} ({times[0]} to {times[^1]})",
        };

    /// <summary>The samples of each time, the earliest first.</summary>
    public static List<List<CensusSample>> ByTime(IEnumerable<CensusSample> samples) =>
        [.. samples.GroupBy(each => each.Time?.Position).OrderBy(same => same.Key).Select(same => same.ToList())];
}
