using System.Text.Json.Nodes;
using Untb.Runner.Reports;
using Untb.Runner.Tables;

namespace Untb.Runner.Cli;

/// <summary>What `run` prints to standard output.</summary>
internal static class RunPrinter
{
    private const int MostRows = 16,
        MostColumns = 9,
        MostSpecsWithTables = 3;

    private static readonly TableSchema Overview = new(
        "runs",
        "",
        [Column.Text("spec", ""), Column.Text("status", ""), Column.Text("folder", ""), Column.Text("answer", "")]
    );

    public static void Print(
        Invocation invocation,
        JsonObject steps,
        IReadOnlyList<FinishedRun> runs,
        IEnumerable<string> leftOut,
        IEnumerable<string> indexPages
    )
    {
        var terminal = invocation.Terminal;
        var overview = new Table(Overview);
        runs.ToList().ForEach(run => overview.Add(run.Name, run.Status, run.Folder, string.Join(' ', run.Headlines)));
        if (invocation.Format == TablePrinter.Json)
        {
            TablePrinter.Print(
                terminal,
                new JsonObject
                {
                    ["steps"] = steps,
                    ["specs"] = new JsonArray([
                        .. overview.Rows.Zip(runs, (row, run) => WithDetails(TablePrinter.ToJson(row), run)),
                    ]),
                    ["left_out"] = Texts(leftOut),
                }
            );
        }
        else if (invocation.Format == TablePrinter.Csv)
        {
            TablePrinter.Print(terminal, TablePrinter.Csv, overview);
        }
        else
        {
            runs.SelectMany(run => Describe(run, runs.Count <= MostSpecsWithTables))
                .Concat(indexPages.Select(page => $"All reports: {Paths.Shown(page)}"))
                .ToList()
                .ForEach(terminal.Print);
        }
    }

    private static JsonArray Texts(IEnumerable<string> texts) => new([.. texts.Select(text => JsonValue.Create(text))]);

    private static JsonObject WithDetails(JsonObject spec, FinishedRun run)
    {
        spec["tables"] = Texts(run.Tables.Select(table => table.Schema.Name));
        spec["warnings"] = Texts(run.Manifest.Warnings);
        spec["failures"] = Texts(run.Manifest.Failures);
        spec["expectations"] = new JsonArray([
            .. run.Verdicts.Select(verdict => new JsonObject
            {
                ["claim"] = verdict.Claim,
                ["verdict"] = verdict.Word,
                ["expected"] = verdict.Expected,
                ["ours"] = verdict.Ours,
            }),
        ]);
        return spec;
    }

    private static IEnumerable<string> Describe(FinishedRun run, bool withTable)
    {
        var last = run.Tables.LastOrDefault(table =>
            table.RowCount is > 0 and <= MostRows && table.Schema.Columns.Count <= MostColumns
        );
        IEnumerable<string> body =
        [
            .. run.IsComplete ? Array.Empty<string>() : ["INCOMPLETE: steps failed, so rows are missing."],
            .. run.Headlines,
            .. withTable && last is { RowCount: > 1 }
                ? ["", .. TablePrinter.Lines(last.Head), ""]
                : Array.Empty<string>(),
            .. run.Verdicts.Count == 0 ? Array.Empty<string>() : [$"{Verdict.Count(run.Verdicts)}."],
            .. run.Verdicts.Where(verdict => !verdict.Holds).Select(verdict => $"  {verdict.Word}: {verdict}"),
            $"Tables and report: {Paths.Shown(Path.Combine(run.Folder, FinishedRun.ReportName))}",
        ];
        return [run.Manifest.Title, .. body.Select(line => $"  {line}".TrimEnd()), ""];
    }
}
