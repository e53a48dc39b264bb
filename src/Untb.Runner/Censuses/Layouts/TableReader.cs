using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>Reads a table's rows under one layout, in one pass, and warns of what could make J or S wrong.</summary>
/// <param name="table">The table.</param>
/// <param name="found">The layout, whose labels are those by which `skip` and `keep` name a row.</param>
internal sealed class TableReader(Candidates table, Layout found)
{
    private readonly Layout _layout = new SampleKey(table, found).Complete() with
    {
        Times = table.HasTimesInHeader ? "the header" : table.Time is { } time ? $"column {time}" : null,
    };
    private readonly Findings _findings = table.Findings;

    public Census Read()
    {
        // An individual is unique within each time anyway, and must keep its key from one time to the next.
        var unique = table.Frame.Columns.Named(table.Options, CensusKeys.Unique).FindAll(field => field != table.Time);
        if (unique.Count == 0 && table.Options.Has(CensusKeys.Unique))
        {
            throw _findings.Refusal("unique names only the column of times; name the column of tags");
        }

        var lineages = LineageColumns.In(table, _layout);
        var unused = NoteUnused(unique, lineages?.Fields ?? []);
        RecordChecks.Run(table, _layout, unused);
        var rows = AddRows(unique, lineages);
        _findings.Drop(rows.Amounts.Missing, "missing value");
        ReportUnnamed(rows);
        WarnOfRespelling(rows.Samples);
        WarnOfRepeats(rows.Samples);
        WarnOfSampleNames(rows.Samples);
        TimeChecks.Run(table, _layout, rows);
        var amounts = rows.Samples.Amounts;
        RecordChecks.CheckPooling(table, _layout, rows.Samples.SiteCount);
        RecordChecks.CheckLoneSpecies(table, _layout, amounts, rows.Samples.PresentSpecies());
        var values = new CountedValues(amounts, rows.Samples.PresentSpecies()) { Source = (table, _layout) };
        _findings.Cautions.AddRange(ValueChecks.Cautions(values, table.Options));
        var format = table.Frame.Format is { } known ? $"{known.Name}, " : "";
        var fraction = rows.Amounts.FirstFraction;
        return rows.Samples.Build($"{format}{_layout}", table.Options, fraction, _findings, rows.Survival) with
        {
            LabelColumns = rows.LabelColumns.ConvertAll(field => field.Name),
            Lineages = lineages?.BySpecies ?? table.Frame.Sheet.Lineages,
        };
    }

    private List<Field> NoteUnused(List<Field> unique, IReadOnlyList<Field> lineage)
    {
        _findings.Note(lineage.Except(_layout.Species), Use.Lineage, "it gives the higher taxa of each species");
        List<Field> read = [.. _layout.Species, .. _layout.Sites, .. _layout.Amounts, .. lineage];
        read.AddRange(table.Strata.Except(table.Groups));
        var filters = table.Frame.Filtered.Union(unique).Except(read).ToList();
        _findings.Note(filters, Use.Filter, "rows are chosen by it");
        var unused = table.Fields.Except(read).Except(filters).ToList();
        foreach (var field in unused)
        {
            var hasReasonAlready = _findings.Columns.GetValueOrDefault(field).Use == Use.Ignored;
            if (!hasReasonAlready)
            {
                _findings.Note([field], Use.Ignored, field.IsEmpty ? "it is empty" : "this reading does not need it");
            }
        }

        if (unused.Count > 0)
        {
            var names = Spelling.List([.. unused.Select(field => field.ToString())], 5);
            _findings.Dropped.Add($"{(unused.Count == 1 ? "column" : "columns")} {names}");
        }

        return unused;
    }

    private RowAdder AddRows(List<Field> unique, LineageColumns? lineages)
    {
        var skipped = new RowChooser(table, found).Choose();
        var totals = new TotalRows(table, found);
        var counted = table.Frame.Rows.Where(row => !skipped.Contains(row.Number) && !totals.Includes(row));
        var timeline = table.HasTimes ? new Timeline(table, _layout, counted) : null;
        var individuals = unique.Count > 0 ? new Individuals(unique, _layout) : null;
        var canFollow = timeline is not null && _layout.Name is not (Layout.SiteRows or Layout.Spectrum);
        var rows = new RowAdder(table, _layout)
        {
            Lineages = lineages,
            Timeline = timeline,
            Survival = canFollow && individuals is not null ? new Survival(individuals, unique) : null,
        };
        var totalRows = 0;
        foreach (var row in table.Frame.Rows)
        {
            if (skipped.Contains(row.Number))
            {
                continue;
            }

            if (totals.Includes(row))
            {
                totalRows++;
            }
            else if (individuals is null || !individuals.IsRepeat(row, timeline?.Of(row)))
            {
                rows.Add(row);
            }
        }

        _findings.Drop(totalRows, "totals row");
        individuals?.Report(table);
        if (rows.Survival is not null && rows.AddFilteredCensuses(counted) is > 0 and var emptied)
        {
            _findings.Warn(
                $"in {Plural.Of(emptied, "sample")} no individual met the conditions of where, which was taken as a "
                    + "census that found nothing; if the site was not censused then, delete those rows"
            );
        }

        return rows;
    }

    private void ReportUnnamed(RowAdder rows)
    {
        if (rows.UnnamedRows == 0)
        {
            return;
        }

        _findings.Drop(rows.UnnamedRows, "row", "without a species");
        RefuseNamesWrittenOnce(rows);
        var held = rows.Amounts.FirstFraction is null
            ? Plural.Of((long)rows.UnnamedAmount, "individual")
            : $"a total of {rows.UnnamedAmount:g6}";
        _findings.Warn(
            $"this row has no species, and was left out ({Plural.Of(rows.UnnamedRows, "such row")}, with {held}); "
                + "name the species to count it",
            rows.FirstUnnamedLine
        );
    }

    // People write a species once, above all its rows. Then each name is in one row, and many are blank.
    private void RefuseNamesWrittenOnce(RowAdder rows)
    {
        if (_layout.Sites.Count == 0 || table.Frame.Format is not null)
        {
            return;
        }

        var field = _layout.Species[^1];
        var eachIsNamedOnce = rows.Samples.SpeciesCount == rows.RowCount - rows.UnnamedRows;
        var manyAreBlank = 5 * rows.UnnamedRows >= rows.RowCount && field.Values.Contains(CellText.Blank);
        if (eachIsNamedOnce && manyAreBlank)
        {
            var flag = Findings.Flag("where", $"{table.Reference(field)}!=");
            throw _findings.Refusal(
                $"column {field} is blank here and in {Plural.Of(rows.UnnamedRows - 1, "more row")}, which may mean "
                    + $"the species above; write it in every row, or leave those out with {flag}",
                rows.FirstUnnamedLine,
                field.Index
            );
        }
    }

    private void WarnOfSampleNames(SampleBuilder samples)
    {
        if (samples.RepeatedSample is { } name)
        {
            var wayOut = _layout.Name == Layout.SiteRows
                ? $"pass {Findings.Flag("site", table.Reference(found.Sites))}"
                : "do so in the file";
            _findings.Warn(
                $"several samples are called '{SafeText.Shortened(name)}', and were kept apart and numbered; to add "
                    + $"up those of one name, {wayOut}"
            );
        }
    }

    private void WarnOfRespelling(SampleBuilder samples)
    {
        if (samples.Respelled is { } names)
        {
            _findings.Warn(
                $"'{SafeText.Shortened(names.First)}' and '{SafeText.Shortened(names.Second)}' differ only in case "
                    + "or spacing, and were taken as one species"
            );
        }
    }

    private void WarnOfRepeats(SampleBuilder samples)
    {
        var repeatsAreExpected =
            _layout.Name == Layout.Individuals
            || table.Frame.Format is not null
            || table.Options.Has(CensusKeys.TimeUnit);
        if (repeatsAreExpected)
        {
            return;
        }

        var (name, count) = samples.Repeated();
        if (count > 0)
        {
            _findings.Warn(
                $"species {SafeText.Shortened(name ?? "")} is repeated within a sample, and its amounts were summed "
                    + $"({Plural.Of(count, "such repeat")}); if they are different samples, use --site or --where"
            );
        }
    }
}
