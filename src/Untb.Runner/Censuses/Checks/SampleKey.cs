namespace Untb.Runner.Censuses;

/// <summary>
/// Sees that samples are never merged unasked. It adds to a layout the columns that tell its samples apart, or asks;
/// and where the user's flags merge them, it gives a caution that names the column.
/// </summary>
internal sealed class SampleKey(Candidates table, Layout layout)
{
    private readonly TotalRows _totals = new(table, layout);
    private readonly List<Field> _key = [.. layout.Sites];

    // Ignored columns are among them, since ignoring a year does not make its rows one sample.
    private readonly List<Field> _unused =
    [
        .. table
            .Frame.Columns.All.Except([.. layout.Species, .. layout.Sites, .. layout.Amounts, .. table.Kept])
            .Except(table.Strata)
            .Where(field => field.Values.Count > 1 || (field.Values.Count == 0 && !field.IsEmpty)),
    ];

    private Frame Frame => table.Frame;

    private bool IsPooled => table.Options.Get(CensusKeys.Pool);

    private bool IsWide => layout.Name == Layout.SiteRows;

    private bool HasSamplesAsColumns =>
        layout is { Name: Layout.SpeciesRows, Amounts.Count: > 1 } && !table.HasTimesInHeader;

    private bool UserChoseKey => table.Options.Has(CensusKeys.Site) || table.Options.Has(CensusKeys.Unique);

    public Layout Complete()
    {
        List<Field> summed = [];
        var times = _unused.Where(Occasions.AreSurveys).Union(_unused.Where(AreDays)).Where(MaySplitSamples).ToList();
        while (Varying(times, [.. table.Strata, .. _key, .. summed]) is [var time, .. var rest])
        {
            times = rest;
            if (IsOccasion(time, [.. table.Strata, .. _key, .. summed]) && (table.HasTimes || !KeepApart(time)))
            {
                summed.Add(time);
            }
        }

        if (OtherKey([.. table.Strata, .. _key, .. summed]) is { } other && !(IsWide && KeepApart(other)))
        {
            AskAboutKey(other, "differs between the rows of one species");
            summed.Add(other);
        }

        if (IsPooled)
        {
            summed.AddRange(
                _key.Concat(_unused).Except([.. table.Kept, .. table.Strata, .. summed]).Where(HoldsSeveralSurveys)
            );
        }

        Caution(summed.Count > 0 ? summed : DatesOfSeveralYears());
        var added = _key.Except(layout.Sites).ToList();
        table.Findings.Note(added, Use.Sample, "it tells apart samples that would otherwise be added together");
        var becomesLong = added.Count > 0 && layout.Name is Layout.SpeciesRows or Layout.Counts;
        return layout with { Name = becomesLong ? Layout.Long : layout.Name, Sites = _key };
    }

    // A format's exports also hold the dates on which a record was identified or edited.
    private bool AreDays(Field field) =>
        Frame.Format switch
        {
            null => Occasions.AreDays(field),
            { Day: { } names } when Frame.Columns.Find(names) is { } day => field == day,
            _ => Vocabulary.SubjectOf(field.Name) == Role.Day,
        };

    private bool MaySplitSamples(Field time)
    {
        if (IsWide)
        {
            return _key.Count > 0 || table.HasTimes;
        }

        // What differs in three rows of four stamps a record, not a sample. Years are never so fine. And a census of
        // trees takes many days, so days only split lists of counts.
        var stampsRecords = Frame.RowCount >= 10 && Frame.Distinctness([time]) > 0.75 && !time.Profile.HoldsYears;
        return !stampsRecords && (Occasions.AreSurveys(time) || (layout.Amounts.Count > 0 && layout.Species.Count > 0));
    }

    // Days are occasions only where one species has a count on several of them.
    private bool IsOccasion(Field time, List<Field> key) =>
        IsWide || Occasions.AreSurveys(time) || VariesWithin(time, [.. key, .. layout.Species]);

    // Adds the column to the key, unless the user's flags have it summed over.
    private bool KeepApart(Field field)
    {
        var isIgnored = !IsWide && !table.Fields.Contains(field);
        if (UserChoseKey || isIgnored)
        {
            return false;
        }

        if (HasSamplesAsColumns)
        {
            return IsPooled || table.IsSpelledOut ? false : throw Ask(field, "are from different times");
        }

        if (!table.IsSpelledOut && RecountsIndividuals(field))
        {
            throw Ask(field, "count the same individuals at different times");
        }

        // Beside individuals, years under another name may be those of their birth or planting.
        if (layout.Name == Layout.Individuals && field is { Role: Role.Unknown, Profile.HoldsYears: true })
        {
            AskAboutKey(field, "holds years");
            return false;
        }

        _key.Add(field);
        return true;
    }

    private Doubt Ask(Field field, string meaning) => RowQuestions.ChooseOneValue(table, field, meaning);

    // Only the user knows whether "period" is a time, or a class whose counts belong together.
    private void AskAboutKey(Field other, string finding)
    {
        var isSettled = IsPooled || UserChoseKey || table.IsSpelledOut || !table.Fields.Contains(other);
        if (isSettled || Frame.Format is not null || HasSamplesAsColumns)
        {
            return;
        }

        table.Findings.Note([other], Use.Doubtful, "it could tell samples apart");
        throw new Doubt(
            $"column {other} {finding}, so it may tell samples apart",
            [
                Answer.Of(CensusKeys.Site, table.Reference([.. _key, other])),
                Answer.Of(CensusKeys.Keep, table.Reference(other)),
                .. RowQuestions.AsTime(table, other),
            ]
        );
    }

    private bool RecountsIndividuals(Field survey) =>
        layout.Name == Layout.Individuals
        && Frame.Columns.Find(RecordChecks.Tags) is { } tag
        && VariesWithin(survey, [.. table.Strata, .. layout.Sites, .. layout.Species, tag]);

    // A column of any name that makes the repeated rows unique, as a plot within a site or a life stage does.
    private Field? OtherKey(List<Field> key)
    {
        List<Field> rowKey = [.. key, .. layout.Species];
        var rowsShouldBeUnique = IsWide ? key.Count > 0 : layout.Species.Count > 0 && layout.Amounts.Count > 0;
        if (!rowsShouldBeUnique || _unused.Count == 0 || Frame.Distinctness(rowKey) == 1)
        {
            return null;
        }

        // Measurements and serial numbers make rows unique too, but the levels of a key come again and again.
        // The sexes of one species are not samples.
        return _unused.Find(field =>
            field is { Profile.Fractions: 0, Role: not (Role.Trait or Role.Individual) }
            && Frame.Distinctness([field]) <= (IsWide ? 1 : 0.5)
            && Frame.Distinctness([.. rowKey, field]) == 1
            && (!IsWide || VariesWithin(field, key))
        );
    }

    private bool HoldsSeveralSurveys(Field field) =>
        (Occasions.AreSurveys(field) && VariesWithin(field, [.. table.Strata]))
        || (_key.Contains(field) && IsOfSeveralYears(field));

    private bool IsOfSeveralYears(Field field) => Occasions.SpanYears(field, Frame);

    // The dates of a list of individuals are all that shows its years, unless a column names the census.
    private List<Field> DatesOfSeveralYears()
    {
        var addsRows = IsPooled || (layout.Name == Layout.Individuals && !_key.Exists(Occasions.AreDays));
        var namesSurveys = table.HasTimes || Frame.Columns.All.Except(layout.Amounts).Any(Occasions.AreSurveys);
        return addsRows && !namesSurveys ? [.. _unused.Where(AreDays).Where(IsOfSeveralYears).Take(1)] : [];
    }

    private void Caution(List<Field> summed)
    {
        foreach (var field in summed)
        {
            var name = table.Reference(field);
            var labels = Frame.LabelsOf(field).ConvertAll(text => SafeText.Shortened(text));
            var values = string.Join(", ", labels.Count > 3 ? [.. labels[..3], "…"] : labels);
            var time = Occasions.CouldBeTime(table, field) ? $"follow them with --time {Shell.Quote(name)}, " : "";
            table.Findings.Cautions.Add(
                $"The column {field} ({values}) was summed over, so its rows count as one sample; {time}choose "
                    + $"among them with --where, or if the sum is meant, pass {Findings.Flag("keep", name)}."
            );
        }
    }

    private bool VariesWithin(Field field, List<Field> key) => Varying([field], key).Count > 0;

    // The first column that varies within the key, and after it those that still may. Every row is read, since a file
    // that is sorted by year may show only one in its first thousands.
    private List<Field> Varying(List<Field> fields, List<Field> key)
    {
        var firstValues = fields.ConvertAll(_ => new Dictionary<string, string>());
        var varies = new bool[fields.Count];
        foreach (var row in fields.Count == 0 ? [] : Frame.Rows.Where(row => !_totals.Includes(row)))
        {
            var group = Frame.KeyOf(row, key);
            for (var index = 0; index < fields.Count; index++)
            {
                var cell = row[fields[index].Index];
                var isRepeat = !varies[index] && !cell.IsMissing && !firstValues[index].TryAdd(group, cell.Key);
                varies[index] |= isRepeat && firstValues[index][group] != cell.Key;
            }

            if (varies[0])
            {
                return fields;
            }
        }

        return [.. fields.Where((_, index) => varies[index])];
    }
}
