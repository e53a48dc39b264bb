using Untb.Runner.Contract;
using Untb.Runner.Storage;
using Untb.Runner.Tables;
using static Untb.Runner.Reports.Html;

namespace Untb.Runner.Reports;

/// <summary>One spec's self-contained report: the answer, then figures, expectations, methods, tables and provenance.</summary>
internal static class HtmlReport
{
    private const int MostRowsUnfolded = 12;

    public static string Write(FinishedRun run, ReportParts parts, string resolvedSpec) =>
        Page(
            run.Manifest.Title,
            [
                .. run.IsComplete
                    ? []
                    : run
                        .Manifest.Failures.Prepend("These results are incomplete.")
                        .Select(text => Element("p", text, "notice failed")),
                .. run.Headlines.Select((text, index) => Element("p", text, index == 0 ? "answer" : null)),
                Element("p", parts.Description, "quiet"),
                .. run
                    .Verdicts.Where(verdict => verdict.Fails)
                    .Select(verdict => Element("p", $"Expectation failed. {verdict}", "notice failed")),
                .. run
                    .Verdicts.Where(verdict => verdict.Differs)
                    .Select(verdict => Element("p", $"Known difference. {verdict}", "notice")),
                .. run.Manifest.Warnings.Select(warning => Element("p", $"Warning: {warning}", "notice")),
                .. Section("Figures", [.. parts.Exhibits.Select(each => Figure(each.Exhibit, each.Html))]),
                .. Section(
                    "Expectations",
                    run.Verdicts.Count == 0
                        ? []
                        : [Element("p", $"{Verdict.Count(run.Verdicts)}."), Expectations(run.Verdicts)]
                ),
                .. Section(
                    "Methods",
                    [
                        Element("p", parts.Methods.Text),
                        .. parts.Methods.References.Select(work => Element("p", work, "quiet")),
                    ]
                ),
                .. Section("Tables", [.. run.Tables.Select(Preview)]),
                .. Section("Provenance", [ProvenanceGrid(run.Manifest), Listing(resolvedSpec)]),
            ]
        );

    private static IEnumerable<string> Section(string heading, string[] html) =>
        html.Length == 0 ? [] : [Element("h2", heading), .. html];

    private static string Figure(Exhibit exhibit, string html) =>
        $"{Element("h3", exhibit.Title)}\n<figure id=\"{SafeText.Markup(exhibit.Name)}\">\n{html}<figcaption>{SafeText.Markup(exhibit.Caption ?? "")} "
        + $"{(exhibit is Plot ? Link($"figures/{exhibit.Name}.svg", "SVG") : "")}</figcaption></figure>";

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
        var (name, isShort) = (table.Schema.Name, table.RowCount <= MostRowsUnfolded);
        var shown = table.RowCount > table.Head.RowCount ? table.Head.Where(row => row.Index < 20) : table.Head;
        var size =
            $"{Plural.Of(table.RowCount, "row")}{(shown.RowCount < table.RowCount ? $", the first {shown.RowCount} shown" : "")}";
        return $"<details{(isShort ? " open" : "")}><summary>{Element("b", name)} {Element("span", $"{table.Schema.Description} {size}.", "quiet")} "
            + $"{Link($"{name}.parquet", "Parquet")}</summary>\n{Grid(shown)}</details>";
    }

    private static string ProvenanceGrid(Manifest manifest)
    {
        (string Name, string Value)[] facts =
        [
            ("Made by", $"{manifest.Tool} on {manifest.Platform}, {manifest.Created}"),
            ("Arguments", manifest.Arguments),
            ("Seed", $"{manifest.Seed}"),
            ("Step versions", string.Join(", ", manifest.Steps.Select(step => $"{step.Key} {step.Value}"))),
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

    private static string Listing(string spec) =>
        $"<details><summary>The resolved spec</summary><pre>{string.Join('\n', spec.Split('\n').Select(SafeText.Markup))}</pre></details>";
}
