using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>Decides which columns of a table of species by samples, either way round, hold its abundances.</summary>
/// <param name="table">The table.</param>
/// <param name="layout">Which way it lies.</param>
/// <param name="species">The columns that name a row's species, if any were found.</param>
internal sealed class MatrixFinder(Candidates table, string layout, IReadOnlyList<Field> species)
{
    private bool IsBySpecies => layout == Layout.SpeciesRows;

    public Layout Find()
    {
        var labels = Labels();
        table.Findings.Note(
            labels.Where(field => !table.Findings.Columns.ContainsKey(field)),
            IsBySpecies ? Use.Species : Use.Sample,
            "it names the rows"
        );
        var amounts = Amounts(labels);
        return IsBySpecies ? new Layout(layout, labels, [], amounts) : new Layout(layout, [], labels, amounts);
    }

    private IReadOnlyList<Field> Labels()
    {
        IReadOnlyList<Field>[] bestFirst = IsBySpecies
            ? [species, table.RowNames, table.Sites]
            : [table.Sites, table.GivenSpecies, table.RowNames];
        return bestFirst.FirstOrDefault(labels => labels.Count > 0) ?? [];
    }

    private IReadOnlyList<Field> Amounts(IReadOnlyList<Field> labels)
    {
        if (table.GivenAmounts.Count > 0)
        {
            return table.GivenAmounts;
        }

        return FromFormat(labels) ?? FromEvidence(labels);
    }

    private List<Field>? FromFormat(IReadOnlyList<Field> labels)
    {
        if (table.Frame.Format is not { Amounts: { } isAmount } format)
        {
            return null;
        }

        var amounts = table.Free.Except(labels).Where(field => isAmount(field)).ToList();
        table.Findings.Note(table.Free.Except(labels), Use.Ignored, $"{format.Name} has no abundances there");
        table.Findings.Note(amounts, Use.Abundance, $"{format.Name} has abundances there");
        return amounts;
    }

    private List<Field> FromEvidence(IReadOnlyList<Field> labels)
    {
        // Where rows are species, a column of numbers with the name of a place is a sample.
        var open = table
            .Numbers.Concat(IsBySpecies ? table.Sites.Where(site => site.IsNumeric) : [])
            .Except(labels)
            .ToHashSet();
        var mixed = table
            .Texts.Except(labels)
            .Where(field => field.Role == Role.Unknown && IsPartlyCounts(field))
            .ToList();
        var fields = table.Fields.Where(field => open.Contains(field) || mixed.Contains(field)).ToList();
        if (fields.Count == 0)
        {
            throw table.Findings.Refusal(
                "it has no column of numbers; if a row is one individual, pass --layout individuals"
            );
        }

        Judge(fields, mixed);
        List<Field> Judged(Use use) => fields.FindAll(field => table.Findings.Columns[field].Use == use);
        var doubtful = Judged(Use.Doubtful);
        if (doubtful.Count > 0)
        {
            throw Ask(fields, Judged(Use.Abundance), doubtful);
        }

        Tell(Judged(Use.Ignored).FindAll(field => field.Role is not (Role.Filler or Role.Total) && !field.IsEmpty));
        return Judged(Use.Abundance);
    }

    // Notes in the findings what the evidence makes of each column. The mixed ones hold more text than numbers.
    private void Judge(List<Field> fields, List<Field> mixed)
    {
        var series = fields.ConvertAll(SeriesOf);
        var axis = new TableAxis(IsRows: false, HoldsSamples: IsBySpecies)
        {
            IsStated = table.GivenLayout != Layout.Auto,
            TrustsNames = table.Frame.Format is not null,
        };
        Neighbours.Judge(series, axis);
        foreach (var (field, each) in fields.Zip(series))
        {
            if (mixed.Contains(field))
            {
                each.Judge(UseByNameAlone(each), "it holds more text than numbers");
            }
        }

        Margins.Judge(series);
        if (series.TrueForAll(each => each.Use == Use.Ignored))
        {
            // With nothing else, a lone total is the count.
            var isTotal = fields is [{ Role: Role.Total }];
            foreach (var each in series)
            {
                each.Judge(isTotal ? Use.Abundance : Use.Doubtful, each.Reason);
            }
        }

        foreach (var (field, each) in fields.Zip(series))
        {
            table.Findings.Note([field], each.Use, each.Reason);
        }
    }

    private Series SeriesOf(Field field) =>
        new(field.Name, field.Profile, [.. table.Frame.Sample.Select(row => Series.ValueOf(row[field.Index]))]);

    private static Use UseByNameAlone(Series series)
    {
        if (series.IsInFamily)
        {
            return Use.Abundance;
        }

        return series.IsOdd ? Use.Ignored : Use.Doubtful;
    }

    private static string Explained(string reason, List<string> names)
    {
        if (names.Count == 1)
        {
            return $"column {names[0]} may hold no abundances: {reason}";
        }

        // A reason starts with "its" or "it".
        var ofEach = reason.StartsWith("its ", StringComparison.Ordinal)
            ? $"each one's{reason[3..]}"
            : $"each{reason[2..]}";
        return $"columns {Spelling.List(names)} may hold no abundances: {ofEach}";
    }

    // Some numbers among marks such as + or x, as a species' column has where it was seen but not counted.
    private static bool IsPartlyCounts(Field field) =>
        field.Profile.Numbers > 0 && field.Values.All(cell => !cell.IsWord || cell.Text.Length <= 3);

    private void Tell(List<Field> leftOut)
    {
        if (leftOut.Count == 0)
        {
            return;
        }

        var reasons = leftOut.Take(3).Select(field => $"{field}: {table.Findings.Columns[field].Reason}");
        var more = leftOut.Count > 3 ? "; …" : "";
        var were = leftOut.Count == 1 ? "was" : "were";
        table.Findings.Warn(
            $"{Plural.Of(leftOut.Count, "column")} of numbers held no abundances and {were} left out "
                + $"({string.Join("; ", reasons)}{more}); --columns overrides that"
        );
    }

    private Doubt Ask(List<Field> all, List<Field> sure, List<Field> doubtful)
    {
        var reasons = doubtful
            .GroupBy(field => table.Findings.Columns[field].Reason)
            .Select(same => Explained(same.Key, [.. same.Select(field => $"{field}")]));

        // Columns that are only named oddly are the likeliest to be abundances after all.
        var ordered = doubtful
            .OrderBy(field => field.Role != Role.Unknown)
            .ThenBy(field => field.Profile.IsNeverZero)
            .ToList();
        Answer Keeping(IReadOnlyList<Field> kept) =>
            kept.Count == 0
                ? table.As(layout).And(CensusKeys.Ignore, table.Reference(doubtful))
                : table.As(layout).And(CensusKeys.Columns, table.Reference(all.Intersect([.. sure, .. kept])));

        return new Doubt(
            [.. reasons],
            Choices.Subsets(ordered).Where(kept => sure.Count + kept.Count > 0).Select(Keeping)
        );
    }
}
