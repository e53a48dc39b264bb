using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>Decides which rows are no part of the census: those the user skips, summaries and metadata.</summary>
internal sealed class RowChooser(Candidates table, Layout layout)
{
    private static readonly Rule LeftOut = new("skipped, or a total", Use.Ignored, _ => true, "");

    private Frame Frame => table.Frame;

    private IReadOnlyList<Field> Labels => layout.Name == Layout.SiteRows ? layout.Sites : layout.Species;

    // How many rows of the sample have each label.
    private Dictionary<string, int> LabelCounts => field ??= Frame.Sample.CountBy(LabelOf).ToDictionary();

    /// <summary>The line numbers of the rows to leave out.</summary>
    public HashSet<int> Choose()
    {
        var skipped = LinesListedUnder(CensusKeys.Skip);
        table.Findings.Drop(skipped.Count, "skipped row");
        var isTableOfCounts = layout.Name is Layout.SiteRows or Layout.SpeciesRows or Layout.Counts;
        var formatVouchesForRows = Frame.Format is { Amounts: not null } or { Layout: null };
        if (!isTableOfCounts || formatVouchesForRows)
        {
            return skipped;
        }

        var judged = Judge(skipped);
        var kept = LinesListedUnder(CensusKeys.Keep);
        judged.RemoveAll(row => kept.Contains(row.Line.Number));
        foreach (var row in judged)
        {
            table.Findings.Note(row.Series, isKept: false);
        }

        var doubtful = judged.FindAll(row => row.Series.Use == Use.Doubtful);
        if (doubtful.Count > 0)
        {
            throw Ask(doubtful);
        }

        foreach (var row in judged.Where(row => row.Series.Use == Use.Ignored))
        {
            skipped.Add(row.Line.Number);
            TellLeftOut(row);
        }

        return skipped;
    }

    // The rows that the evidence has judged, which are all but those skipped or labelled as totals.
    private List<JudgedRow> Judge(HashSet<int> skipped)
    {
        var totals = new TotalRows(table, layout);
        var axis = new TableAxis(IsRows: true, HoldsSamples: layout.Name == Layout.SiteRows, table.IsSpelledOut);
        var all = Frame.Sample.Select(line => new JudgedRow(line, SeriesOf(line, axis))).ToList();
        foreach (var row in all.Where(row => skipped.Contains(row.Line.Number) || totals.Includes(row.Line)))
        {
            row.Series.Rule = LeftOut;
        }

        var open = all.FindAll(row => row.Series.Rule is null);
        Neighbours.Judge(open.ConvertAll(row => row.Series));
        double[] sums = [.. layout.Amounts.Select(field => field.Profile.Sum)];
        double[] presences = [.. layout.Amounts.Select(field => (double)field.Profile.Present)];
        new Margins(all.ConvertAll(row => row.Series), sums, presences).Judge();
        return open;
    }

    private void TellLeftOut(JudgedRow row)
    {
        if (row.Series.Name.Length == 0)
        {
            table.Findings.Drop(1, "totals row");
            return;
        }

        table.Findings.Drop(1, "row", $"({SafeText.Shortened(row.Series.Name)})");
        var flag = Findings.Flag("keep", Reference(row.Line));
        table.Findings.Warn(
            $"this row was left out, since {row.Series.Reason}; to count it, pass {flag}",
            row.Line.Number
        );
    }

    private Doubt Ask(List<JudgedRow> doubtful)
    {
        List<string> reasons = [];
        foreach (var (line, series) in doubtful)
        {
            var name = SafeText.Shortened(series.Name.Length == 0 ? "unnamed" : series.Name);
            reasons.Add($"the row on line {line.Number} ({name}) may hold no abundances: {series.Reason}");
        }

        return new Doubt(reasons, Choices.Subsets(doubtful, row => row.Series).Select(kept => Keeping(kept, doubtful)));
    }

    private Answer Keeping(IReadOnlyList<JudgedRow> kept, List<JudgedRow> doubtful)
    {
        var answer = Answer.Nothing;
        var keeps = kept.ToHashSet();
        foreach (var row in doubtful)
        {
            answer = answer.And(keeps.Contains(row) ? CensusKeys.Keep : CensusKeys.Skip, Reference(row.Line));
        }

        return answer;
    }

    private string LabelOf(Line row) => string.Join(' ', Labels.Select(field => row[field.Index].Text)).Trim();

    // What to write for a row: its label if that is safe to type and no other row has it, or else its line.
    private string Reference(Line row)
    {
        var label = LabelOf(row);
        var isPlain = new CellText(label).IsWord && label[0] is not ('-' or '$') && SafeText.Shortened(label) == label;
        return isPlain && LabelCounts.GetValueOrDefault(label) == 1 ? label : $"{row.Number}";
    }

    private Series SeriesOf(Line row, TableAxis axis)
    {
        var cells = layout.Amounts.Select(field => row[field.Index]).ToList();
        return new Series(LabelOf(row), Profile.Of(cells), [.. cells.Select(Series.ValueOf)], axis);
    }

    private HashSet<int> LinesListedUnder(Option<IReadOnlyList<string>> key)
    {
        HashSet<int> lines = [];
        var names = (table.Options.Find(key) ?? []).Select(text => new CellText(text.Trim())).ToList();
        var called = LinesCalled(names);
        foreach (var name in names)
        {
            var found = called[Call(name)];
            var namesColumn = key == CensusKeys.Keep && Frame.Columns.Lookup(name.Text) is not null;
            if (found.Count == 0 && !namesColumn)
            {
                var hint = name.IsNumber
                    ? "a number is a line of the file"
                    : Spelling.Hint(name.Text, Frame.Sample.Select(LabelOf));
                throw table.Findings.Refusal(
                    $"{key.Name} names a row '{SafeText.Shortened(name.Text)}', but there is none; {hint}"
                );
            }

            lines.UnionWith(found);
        }

        return lines;
    }

    // A number is a line, and anything else a label.
    private static (double Line, string? Label) Call(CellText name) =>
        name.IsNumber ? (name.Number, null) : (0, name.Key);

    // One pass serves all the names, of which an answer may list thousands.
    private Dictionary<(double Line, string? Label), List<int>> LinesCalled(List<CellText> names)
    {
        var called = names.Select(Call).Distinct().ToDictionary(call => call, _ => new List<int>());
        foreach (var row in names.Count == 0 ? [] : Frame.Rows)
        {
            called.GetValueOrDefault((row.Number, null))?.Add(row.Number);
            called.GetValueOrDefault((0, new CellText(LabelOf(row)).Key))?.Add(row.Number);
        }

        return called;
    }

    private sealed record JudgedRow(Line Line, Series Series);
}
