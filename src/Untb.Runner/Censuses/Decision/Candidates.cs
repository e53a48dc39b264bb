using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>A table's columns, sorted by what the user has said of them and what the rest could be.</summary>
internal sealed class Candidates
{
    public Candidates(Frame frame, Options options, Findings findings)
    {
        Frame = frame;
        Options = options;
        Findings = findings;
        var columns = frame.Columns;
        var ignored = columns.Named(options, CensusKeys.Ignore);
        GivenSpecies = columns.Named(options, CensusKeys.Species);
        var givenSites = columns.Named(options, CensusKeys.Site);
        Groups = [.. (options.Find(CensusKeys.OwnBy) ?? []).Select(name => columns.Named(name, CensusKeys.By))];
        var time = options.Find(CensusKeys.Time);
        HasTimesInHeader = time == TimeHeader.Name && columns.Lookup(time) is null;
        if (time is not null && !HasTimesInHeader && columns.Lookup(time) is null)
        {
            RefuseUnknownTime(time);
        }

        Time = time is null || HasTimesInHeader ? null : columns.Named(time, CensusKeys.Time);
        Strata = Time is null ? Groups : [.. Groups, Time];
        GivenAmounts = NamedAmounts(ignored, [.. GivenSpecies, .. givenSites, .. Groups]);
        if (options.Has(CensusKeys.Count) && options.Has(CensusKeys.Columns))
        {
            throw findings.Refusal("count and columns both name the abundances; give only one of them");
        }

        if (GivenAmounts.Intersect([.. GivenSpecies, .. givenSites]).FirstOrDefault() is { } twice)
        {
            throw findings.Refusal($"column {twice} is named both as abundances and as labels; it can be only one");
        }

        if (Time is not null && GivenAmounts.Concat(GivenSpecies).Concat(givenSites).Contains(Time))
        {
            throw findings.Refusal(
                $"column {Time} is named as the time and as something else; take it out of site, species or the counts"
            );
        }

        var setAside = ignored.Concat(Strata.Except(givenSites));
        Fields = [.. columns.All.Except(setAside).Where(field => field.Name.Length > 0 || !field.IsEmpty)];
        var free = Fields.Except([.. GivenSpecies, .. GivenAmounts, .. givenSites]).ToList();
        Sites = givenSites.Count > 0 ? givenSites : FindSites(free);
        Free = [.. free.Except(Sites)];
        findings.Dropped.AddRange(ignored.Select(field => $"column {field}"));
        findings.Note(ignored, Use.Ignored, "it is listed under ignore");
        findings.Note(Sites, Use.Sample, givenSites.Count > 0 ? Given : "its name says that it tells samples apart");
        findings.Note(Groups, Use.Group, Given);
        findings.Note(Strata.Except(Groups), Use.Time, Given);
        findings.Note(GivenSpecies, Use.Species, Given);
        findings.Note(GivenAmounts, Use.Abundance, HasTimesInHeader ? "it is headed by a time" : Given);
    }

    public static string Given => "you named it";

    public Frame Frame { get; }

    public Options Options { get; }

    public Findings Findings { get; }

    /// <summary>The columns that are not empty, ignored or set aside for the groups and times.</summary>
    public IReadOnlyList<Field> Fields { get; }

    public IReadOnlyList<Field> GivenSpecies { get; }

    public IReadOnlyList<Field> GivenAmounts { get; }

    public IReadOnlyList<Field> Sites { get; }

    /// <summary>The columns of `by`.</summary>
    public IReadOnlyList<Field> Groups { get; }

    /// <summary>The column of `time`, if there is one.</summary>
    public Field? Time { get; }

    public bool HasTimesInHeader { get; }

    public bool HasTimes => Time is not null || HasTimesInHeader;

    /// <summary>The columns of `by` and `time`. Rows that differ in them are never of one sample.</summary>
    public IReadOnlyList<Field> Strata { get; }

    /// <summary>The columns that have no part yet.</summary>
    public IReadOnlyList<Field> Free { get; }

    /// <summary>The columns whose doubts the user has waved through with `keep`.</summary>
    public IEnumerable<Field> Kept =>
        (Options.Find(CensusKeys.Keep) ?? []).Select(Frame.Columns.Lookup).OfType<Field>();

    /// <summary>Whether flags say how to read it. Then a guess that it is unfit is a caution, not a refusal.</summary>
    public bool IsSpelledOut =>
        GivenLayout != Layout.Auto || GivenSpecies.Count + GivenAmounts.Count > 0 || Options.Has(CensusKeys.Site);

    public string GivenLayout => Options.Get(CensusKeys.Layout);

    /// <summary>The free columns of text that could label a row.</summary>
    public List<Field> Texts => [.. Free.Where(CouldLabelRows)];

    /// <summary>Those of them that could name species, as dates cannot.</summary>
    public List<Field> SpeciesTexts => Texts.FindAll(each => !Occasions.AreDays(each) && !Occasions.AreSurveys(each));

    /// <summary>The free columns of numbers, but for row names.</summary>
    public List<Field> Numbers => [.. Free.Where(HoldsNumbers)];

    /// <summary>The column that names the rows of a table with no better label.</summary>
    public List<Field> RowNames => [.. Texts.Concat(Free.Where(HoldsRowNames)).Take(1)];

    /// <summary>Whether something singles out individuals, such as a tag or a diameter.</summary>
    public bool HasIndividuals => Options.Has(CensusKeys.Unique) || Fields.Any(each => each.Role == Role.Individual);

    /// <summary>An answer that sets the layout, unless the user has.</summary>
    public Answer As(string layout) =>
        GivenLayout == Layout.Auto ? Answer.Of(CensusKeys.Layout, layout) : Answer.Nothing;

    public string Reference(params IEnumerable<Field> fields) => Frame.Columns.Reference(fields);

    /// <summary>Whether most rows differ in these columns and their sample, as in a list of counts.</summary>
    public bool AreListed(IEnumerable<Field> species) => Frame.Distinctness([.. Strata, .. Sites, .. species]) >= 0.6;

    /// <summary>A column of numbers called "sp" or "trap" amid a wide table is just another of counts.</summary>
    public bool IsOneOfMany(Field field) =>
        field is { IsNumeric: true, IsEmpty: false, Index: > 3 }
        && Frame.Format is null or { Layout: not null }
        && Fields.Count(other => other is { IsNumeric: true, Role: Role.Unknown }) > 10;

    /// <summary>Counts can be headed Island or Station, where species need no sample to tell them apart.</summary>
    public bool CouldBeSample(IReadOnlyList<Field> species) =>
        !Options.Has(CensusKeys.Site)
        && Frame.RowCount > 2
        && Frame.Distinctness(species) == 1
        && Sites.Any(site => site.IsNumeric && Sign.In(site.Profile) is null && !site.Profile.IsConstant);

    // Where the likely meaning is known. Any other unknown column gets the usual hint.
    private void RefuseUnknownTime(string name)
    {
        var missing = $"time names a column '{SafeText.Shortened(name)}', but there is none";
        if (TimeHeader.AreYears(Frame.Columns.All))
        {
            throw Findings.Refusal($"{missing}; since years head the columns, pass --time {TimeHeader.Name}");
        }

        if (name.Contains(',', StringComparison.Ordinal))
        {
            throw Findings.Refusal($"{missing}; name one column, or join the parts into one of dates such as 2019-03");
        }
    }

    private List<Field> NamedAmounts(List<Field> ignored, List<Field> labels)
    {
        if (Options.Find(CensusKeys.Count) is { } count)
        {
            return [Frame.Columns.Named(count, CensusKeys.Count)];
        }

        var named = HasTimesInHeader && !Options.Has(CensusKeys.Columns)
            ? Frame.Columns.All.Except(labels).Where(TimeHeader.IsTime)
            : Frame.Columns.Named(Options, CensusKeys.Columns);
        return [.. named.Except(ignored)];
    }

    private bool CouldLabelRows(Field field) =>
        !field.IsNumeric && field.Role != Role.Count && (field.Role != Role.Filler || HoldsRowNames(field));

    private bool HoldsNumbers(Field field) =>
        (field.IsNumeric || field.Role == Role.Count) && !HoldsRowNames(field) && !field.IsUnreadable;

    // A first column without a name, before named ones, holds row names even if they are numbers.
    private bool HoldsRowNames(Field field)
    {
        if (!Frame.HasHeader || Fields.Count <= 1)
        {
            return false;
        }

        var mayCountSpecies = field.MayBeSerialOrCount && Fields.Any(other => other.Role == Role.Species);
        var isFirstAndUnnamed = field == Fields[0] && (field.Name.Length == 0 || field.Role == Role.Filler);
        var isPandasIndex = field.Word == "indexlevel0";
        return !mayCountSpecies && (isFirstAndUnnamed || isPandasIndex);
    }

    private List<Field> FindSites(List<Field> free)
    {
        var known = (Frame.Format?.Sites ?? []).Select(Frame.Columns.Find).OfType<Field>().Intersect(free).ToList();
        if (known.Count > 0)
        {
            return known;
        }

        // In our own tables every column before `rank` or `draw` tells samples apart.
        if (free.ConvertAll(field => field.Name) is [.., "rank" or "draw", "species", "abundance"])
        {
            return [.. free.SkipLast(2).Where(field => field.Name != "rank")];
        }

        var isByTaxon = Frame.Format?.Layout == Layout.SpeciesRows;
        return free.FindAll(field => field.Role == Role.Site && !IsOneOfMany(field) && !field.IsEmpty && !isByTaxon);
    }
}
