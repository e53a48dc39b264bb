using System.Text.RegularExpressions;
using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>Finds samples that are repeated censuses of a site, in a census that was read without `time`.</summary>
internal static partial class UndeclaredTimes
{
    /// <summary>The caution for a step that takes the samples to be independent; null if they may be.</summary>
    public static string? Caution(Census census, Options data, string step)
    {
        if (census.Samples is not [{ Time: null }, _, ..] samples)
        {
            return null;
        }

        var kept = data.Find(CensusKeys.Keep) ?? [];
        var columns = census.LabelColumns.Index().ToList();
        if (columns.Exists(column => kept.Contains(column.Item, StringComparer.OrdinalIgnoreCase)))
        {
            return null;
        }

        var times = columns.FindAll(column => NamesTime(column.Item) || AreTimes(samples, column.Index));
        string SiteByColumns(CensusSample sample) =>
            string.Join('\0', columns.Except(times).Select(column => sample.Labels[column.Index].Key));
        var byColumns = times.Count > 0 ? Repeats(samples, SiteByColumns) : null;
        var byNames = samples.All(sample => Time().IsMatch(sample.Name)) ? Repeats(samples, SiteByName) : null;
        if ((byColumns ?? byNames) is not [var first, var second, ..])
        {
            return null;
        }

        var wayOut = byColumns is null
            ? "give the times with --time (time in a spec): a column of their own, or `header` if they head the columns"
            : $"pass {Findings.Flag("time", times[0].Item)}, and leave that column out of --site";
        return $"The samples {SafeText.Shortened(first.Name)} and {SafeText.Shortened(second.Name)} seem to be one "
            + $"site at two times. Repeated censuses are not independent, as {step} assumes; {wayOut}.";
    }

    // An event is as often a place as a time.
    private static bool NamesTime(string column) =>
        Vocabulary.SubjectOf(column) is Role.Survey or Role.Day
        && !column.Contains("event", StringComparison.OrdinalIgnoreCase);

    private static bool AreTimes(IReadOnlyList<CensusSample> samples, int column) =>
        samples.All(sample => Time().Match(sample.Labels[column].Text) is { Success: true, Index: 0 })
        && samples.All(sample => TimeParser.IsTime(sample.Labels[column]));

    private static string SiteByName(CensusSample sample) => Time().Replace(sample.Name, "");

    private static List<CensusSample>? Repeats(IEnumerable<CensusSample> samples, Func<CensusSample, string> site) =>
        samples.GroupBy(site).Select(same => same.ToList()).FirstOrDefault(same => same.Count > 1);

    // A year, alone or in a date, or a date with a year of two digits.
    [GeneratedRegex(
        @"(?<!\d)((19|20)\d\d([-/._]?\d\d){0,2}|\d\d?[-/.]\d\d?[-/.](19|20)\d\d"
            + @"|\d\d?(?<mark>[-/])(\d\d?|\p{L}{3})\k<mark>\d\d(\d\d)?"
            + @"|(\d\d? )?\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\p{L}*[-_ ](19|20)\d\d)(?!\d)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Time();
}
