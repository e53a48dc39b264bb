using Untb.Runner.Storage;
using Untb.Runner.Tables;
using static Untb.Runner.Reports.Html;

namespace Untb.Runner.Reports;

/// <summary>
/// One spec's self-contained report: the answer, then figures, expectations, methods, tables and provenance.
/// </summary>
internal static class HtmlReport
{
    private const int MostRowsUnfolded = 12;
    private const int MostRowsOpening = 24;

    public static string Write(FinishedRun run, ReportParts parts, string resolvedSpec)
    {
        var references = parts.Methods.References.Select(work => Element("p", work, "quiet"));
        string[] expectations = [Element("p", $"{Verdict.Count(run.Verdicts)}."), Expectations(run.Verdicts)];
        List<string> html =
        [
            .. Opening(run, parts),
            .. Section("What changed", [.. parts.Changes]),
            .. Section("Figures", [.. parts.Exhibits.Select(Figure)]),
            .. Section("Expectations", run.Verdicts.Count == 0 ? [] : expectations),
            .. Section("Methods", [Element("p", parts.Methods.Text), .. references]),
            .. Section("Tables", [.. run.Tables.Select(Preview)]),
            .. Section("Provenance", [ProvenanceGrid(run.Manifest), Listing(resolvedSpec)]),
        ];
        return Page(run.Manifest.Title, html);
    }

    // The answer, with whatever should make a reader doubt it.
    private static List<string> Opening(FinishedRun run, ReportParts parts)
    {
        static string Alarm(string text) => Element("p", text, "notice failed");
        static string Notice(string text) => Element("p", text, "notice");

        string[] failures = run.IsComplete ? [] : ["These results are incomplete.", .. run.Manifest.Failures];
        return
        [
            .. failures.Select(Alarm),
            parts.Caveat is null ? "" : Notice($"Note: {parts.Caveat}."),
            .. run.Headlines.Take(1).Select(text => Element("p", text, "answer")),
            .. run.Tables.Where(table => table == run.Overview).Select(ForThePaper),
            .. run.Headlines.Skip(1).Select(text => Element("p", text)),
            Element("p", parts.Description, "quiet"),
            .. run.Verdicts.Where(each => each.Fails).Select(each => Alarm($"Expectation failed. {each}")),
            .. run.Verdicts.Where(each => each.Differs).Select(each => Notice($"Known difference. {each}")),
            .. run.Manifest.Warnings.Select(warning => Notice($"Warning: {warning}")),
        ];
    }

    private static string ForThePaper(StoredTable table)
    {
        var shown = table.Head.Where(row => row.Index < MostRowsOpening);
        var part = shown.RowCount < table.RowCount ? $"The first {shown.RowCount} of {table.RowCount:n0} rows. " : "";
        var link = Link($"{table.Schema.Name}.parquet", "Parquet");
        var intervals = table.Schema.Columns.Any(column => column.Role == ColumnRole.LowerBound);
        var note = $"{part}{(intervals ? "Intervals are in brackets. " : "")}";
        return $"{Grid(CellFormat.Folded(shown))}<p class=\"quiet\">{note}{link}</p>";
    }

    private static IEnumerable<string> Section(string heading, string[] html) =>
        html.Length == 0 ? [] : [Element("h2", heading), .. html];

    private static string Figure(ShownExhibit shown)
    {
        var (exhibit, html) = (shown.Exhibit, shown.Html);
        var link = shown.Figure is null ? "" : Link(shown.FilePath, "SVG");
        var caption = $"<figcaption>{SafeText.Markup(exhibit.Caption ?? "")} {link}</figcaption>";
        var id = SafeText.Markup(exhibit.Name);
        return $"{Element("h3", exhibit.Title)}\n<figure id=\"{id}\">\n{html}{caption}</figure>";
    }

    private static string Expectations(IEnumerable<Verdict> verdicts) =>
        Grid(
            ["Verdict", "Claim", "Published or expected", "Ours", "Source"],
            verdicts.Select(verdict =>
                Element("td", verdict.Word, verdict.Word)
                + string.Concat(
                    new[] { verdict.Claim, verdict.Expected, verdict.Ours, verdict.Source }.Select(text =>
                        Element("td", text)
                    )
                )
            )
        );

    private static string Preview(StoredTable table)
    {
        var name = table.Schema.Name;
        var shown = table.RowCount > table.Head.RowCount ? table.Head.Where(row => row.Index < 20) : table.Head;
        var part = shown.RowCount < table.RowCount ? $", the first {shown.RowCount} shown" : "";
        var about = Element("span", $"{table.Schema.Description} {Plural.Of(table.RowCount, "row")}{part}.", "quiet");
        var summary = $"<summary>{Element("b", name)} {about} {Link($"{name}.parquet", "Parquet")}</summary>";
        return $"<details{(table.RowCount <= MostRowsUnfolded ? " open" : "")}>{summary}\n{Grid(shown)}</details>";
    }

    private static string ProvenanceGrid(Manifest manifest)
    {
        (string Name, string Value)[] facts =
        [
            ("Made by", $"{manifest.Tool} on {manifest.Platform}, {manifest.Created}"),
            ("Arguments", manifest.Arguments),
            ("Seed", $"{manifest.Seed}"),
            ("Step versions", string.Join(", ", manifest.Steps.Select(step => $"{step.Key} {step.Value}"))),
            .. manifest.Interpreters?.Select(program => (program.Key, program.Value)) ?? [],
            .. manifest.Data.Select(file =>
                (file.File, string.Join(". ", file.Readings.Append($"SHA-256 {file.Sha256}")))
            ),
        ];
        return Grid(
            [],
            facts
                .Where(fact => fact.Value.Length > 0)
                .Select(fact => Element("td", fact.Name) + Element("td", fact.Value))
        );
    }

    private static string Listing(string spec)
    {
        var lines = string.Join('\n', spec.Split('\n').Select(SafeText.Markup));
        return $"<details><summary>The resolved spec</summary><pre>{lines}</pre></details>";
    }
}
