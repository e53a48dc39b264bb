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
        var amounts = table.GivenAmounts.Count > 0 ? table.GivenAmounts : FromFormat(labels) ?? FromEvidence(labels);
        return IsBySpecies ? new Layout(layout, labels, [], amounts) : new Layout(layout, [], labels, amounts);
    }

    private IReadOnlyList<Field> Labels()
    {
        IReadOnlyList<Field>[] bestFirst = IsBySpecies
            ? [species, table.RowNames, table.Sites]
            : [table.Sites, table.GivenSpecies, table.RowNames];
        return bestFirst.FirstOrDefault(labels => labels.Count > 0) ?? [];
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
        open.UnionWith(table.Texts.Except(labels).Where(IsPartlyCounts));
        var fields = table.Fields.Where(open.Contains).ToList();
        if (fields.Count == 0)
        {
            throw table.Findings.Refusal(
                "it has no column of numbers; if a row is one individual, pass --layout individuals"
            );
        }

        var series = Judge(fields);
        List<Field> Judged(Use use) => fields.FindAll(field => series[field].Use == use);
        if (Judged(Use.Ignored).Count == fields.Count)
        {
            // With nothing else, a lone total is the count.
            var use = fields is [{ Role: Role.Total }] ? Use.Abundance : Use.Doubtful;
            table.Findings.Note(fields, use, "there is no other column of numbers");
            return use == Use.Abundance ? fields : throw Ask(series, [], fields);
        }

        if (Judged(Use.Doubtful).Count > 0)
        {
            throw Ask(series, Judged(Use.Abundance), Judged(Use.Doubtful));
        }

        var covariates = Judged(Use.Ignored).Where(field => field.Role is not (Role.Filler or Role.Total));
        Tell([.. covariates.Where(field => !field.IsEmpty && !Occasions.AreSurveys(field))]);
        return Judged(Use.Abundance);
    }

    private Dictionary<Field, Series> Judge(List<Field> fields)
    {
        var axis = new TableAxis(IsRows: false, IsBySpecies, table.IsSpelledOut, table.Frame.Format is not null);
        double[] Values(Field field) => [.. table.Frame.Sample.Select(row => Series.ValueOf(row[field.Index]))];
        var series = fields.ConvertAll(field => new Series(field.Name, field.Profile, Values(field), axis));
        Neighbours.Judge(series);
        Margins.Judge(series);
        foreach (var (field, each) in fields.Zip(series))
        {
            table.Findings.Note([field], each.Use, each.Reason);
            table.Findings.Note(each, isKept: table.Kept.Contains(field));
        }

        return fields.Zip(series).ToDictionary();
    }

    private static string Explained(string reason, List<string> names) =>
        names is [var only]
            ? $"column {only} may hold no abundances: {reason}"
            : $"columns {Spelling.List(names)} may hold no abundances: for each, {reason}";

    // Some numbers among marks such as + or x, as a species' column has where it was seen but not counted.
    private static bool IsPartlyCounts(Field field) =>
        field is { Role: Role.Unknown, Profile.Numbers: > 0 }
        && field.Values.All(cell => !cell.IsWord || cell.Text.Length <= 3);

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

    private static bool IsInBlock(Field field, Series series, List<Field> sure) =>
        series.Use == Use.Abundance
        || (series.CouldBeCounts && sure.Count > 0 && field.Index > sure[0].Index && field.Index < sure[^1].Index);

    private Doubt Ask(Dictionary<Field, Series> series, List<Field> sure, List<Field> doubtful)
    {
        var reasons = doubtful
            .GroupBy(field => series[field].Reason)
            .Select(same => Explained(same.Key, [.. same.Select(field => $"{field}")]));
        Answer Counting(IEnumerable<Field> fields) =>
            table.As(layout).And(CensusKeys.Columns, table.Reference(table.Fields.Intersect(fields)));
        Answer Keeping(IReadOnlyList<Field> kept) =>
            kept.Count == 0
                ? table.As(layout).And(CensusKeys.Ignore, table.Reference(doubtful))
                : Counting([.. sure, .. kept]);

        var choices = Choices.Subsets(doubtful, field => series[field]).Where(kept => sure.Count + kept.Count > 0);
        var answers = choices.Select(Keeping).ToList();

        // A table keeps its counts together, so what could be counts and stands among them is likely to be.
        var block = Structure.LongestBlock(series.Keys.Where(field => IsInBlock(field, series[field], sure)));
        if (2 * block.Count > sure.Count)
        {
            answers.Insert(Math.Min(1, answers.Count), Counting(block));
        }

        return new Doubt([.. reasons], answers);
    }
}
