using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>Sorts a census's samples into the groups of `by`.</summary>
/// <param name="data">The keys of `data`.</param>
/// <param name="metadata">The metadata, if they name any.</param>
internal sealed class Grouping(Options data, Metadata? metadata)
{
    private readonly List<string> _by = ColumnsOf(data);

    /// <summary>The options to read the census with.</summary>
    public Options ForReader => _by.Count == 0 ? data : data.With(CensusKeys.OwnBy, Own);

    private List<string> Own => _by.FindAll(name => metadata?.Has(name) != true);

    public static List<string> ColumnsOf(Options data) =>
        [
            .. (data.Find(CensusKeys.By) ?? [])
                .SelectMany(text => text.Split(',', StringSplitOptions.TrimEntries))
                .Distinct(StringComparer.OrdinalIgnoreCase),
        ];

    /// <summary>"None" and "-" mark a missing count, but they are common names for a control.</summary>
    public static bool IsBlank(CellText group) =>
        group.Fault is not null || (group.IsMissing && group.Key is not ("NONE" or "-"));

    /// <summary>Finds keys that have no meaning without another, and groups where one census is needed.</summary>
    public static IEnumerable<OptionProblem> Check(Options data, bool needsOne = false)
    {
        (Option Key, Option Needed)[] pairs =
        [
            (CensusKeys.Metadata, CensusKeys.By),
            (CensusKeys.Group, CensusKeys.By),
            (CensusKeys.MetadataId, CensusKeys.Metadata),
            (CensusKeys.DateOrder, CensusKeys.Time),
            (CensusKeys.TimeUnit, CensusKeys.Time),
        ];
        foreach (var (key, needed) in pairs.Where(pair => data.Has(pair.Key) && !data.Has(pair.Needed)))
        {
            yield return new(key, $"has no effect without {needed.Name}; add that too");
        }

        if (needsOne && data.Has(CensusKeys.By) && !data.Has(CensusKeys.Group))
        {
            yield return new(CensusKeys.By, "makes several censuses, but one is needed here; name it with group");
        }
    }

    /// <summary>The cautions about pooling a whole census. With `by` they wait until the groups are known.</summary>
    public static IEnumerable<string> CautionsWithoutGroups(Options data, List<CensusSample> samples) =>
        data.Get(CensusKeys.Pool) && !data.Has(CensusKeys.By) ? TimePooling.Cautions([samples]) : [];

    /// <summary>A census whose reading names its groups.</summary>
    public Census Describe(Census census, List<CensusGroup> groups)
    {
        var sizes = groups.ConvertAll(group => $"{group.Name} ({Plural.Of(group.Census.SampleCount, "sample")})");
        var reading = $"{census.Reading}; {Plural.Of(groups.Count, "group")}: {Spelling.List(sizes, 8)}";
        return groups.Count == 0 ? census : WithCautions(census, groups) with { Reading = reading };
    }

    /// <summary>A group's census, whose reading says that the others were left out.</summary>
    public Census Describe(CensusGroup only)
    {
        var size = Plural.Of(only.Census.SampleCount, "sample");
        var reading = $"{only.Census.Reading}; only the group {only.Name} ({size}) is used";
        return WithCautions(only.Census, [only]) with { Reading = reading };
    }

    /// <summary>The groups in the order of their names, with numbers by value; none without `by`.</summary>
    public List<CensusGroup> Split(Census census)
    {
        if (_by.Count == 0)
        {
            return [];
        }

        var rows = metadata?.RowsOf(census);
        var own = Own;
        var columns = _by.ConvertAll(name =>
            own.IndexOf(name) is >= 0 and var at
                ? (Name: census.LabelColumns[at], Cells: census.Unpooled.Select(each => each.Labels[at]).ToList())
                : (Name: metadata!.NameOf(name), Cells: metadata.Values(name, rows!))
        );
        var members = Enumerable
            .Range(0, census.SampleCount)
            .GroupBy(sample => string.Join('\0', columns.Select(column => column.Cells[sample].Key)))
            .Select(same => same.ToList())
            .OrderBy(_ => 0);
        foreach (var (_, cells) in columns)
        {
            members = members
                .ThenBy(group => cells[group[0]].Number)
                .ThenBy(group => cells[group[0]].Key, StringComparer.Ordinal);
        }

        return
        [
            .. members.Select(group => new CensusGroup(
                columns.ConvertAll(column => (column.Name, column.Cells[group[0]].Text)),
                Part(census, group.ConvertAll(sample => census.Unpooled[sample]))
            )),
        ];
    }

    /// <summary>The one group that `group` names; null if that is not given.</summary>
    public CensusGroup? Chosen(List<CensusGroup> groups, string shownPath)
    {
        if (data.Find(CensusKeys.Group) is not { } values)
        {
            return null;
        }

        static string KeyOf(string name) => new CellText(name.Replace(",", ", ", StringComparison.Ordinal)).Key;
        var wanted = string.Join(", ", values);
        return groups.Find(group => KeyOf(group.Name) == KeyOf(wanted))
            ?? throw new UserException(
                $"{shownPath}: there is no group '{SafeText.Shortened(wanted)}'; "
                    + Spelling.Hint(wanted, groups.Select(group => group.Name))
            );
    }

    /// <summary>The columns that tell apart the samples of one site, or of one row of the metadata.</summary>
    public List<string> WithinSites(Census census)
    {
        var times = census.Unpooled.Select(sample => sample.Time);
        var different = metadata?.RowsOf(census).Select(row => row.Number).Zip(times).Distinct().Count();
        var columns = different < census.SampleCount ? census.LabelColumns.Where(name => !metadata!.Has(name)) : [];
        var isRepeated = census.Unpooled.GroupBy(each => each.Name).Any(site => TimeSeries.TimesOf(site).Count > 1);
        return isRepeated ? [.. columns, CensusKeys.Time.Name] : [.. columns];
    }

    private Census WithCautions(Census census, List<CensusGroup> groups)
    {
        var pooled = groups.Where(_ => data.Get(CensusKeys.Pool)).Select(group => group.Census.Unpooled);
        return census with { Cautions = [.. census.Cautions, .. TimePooling.Cautions(pooled)] };
    }

    private Census Part(Census whole, List<CensusSample> samples)
    {
        var pooled = CensusSample.Pool(samples);
        var analysed = data.Get(CensusKeys.Pool) ? TimePooling.Pool(samples, pooled) : samples;
        return whole with { Samples = analysed, Pooled = pooled, Unpooled = samples };
    }
}
