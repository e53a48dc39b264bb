using System.Text.Json.Nodes;
using Untb.Runner.Comparing;
using Untb.Runner.Reports;
using Untb.Runner.Running;
using Untb.Runner.Tables;

namespace Untb.Runner.Cli;

/// <summary>What `run` prints to standard output.</summary>
internal static class RunPrinter
{
    private const int MostRows = 16,
        MostColumns = 10,
        MostSpecsWithTables = 3;

    private static readonly TableSchema Overview = new(
        "runs",
        "",
        [Column.Text("spec", ""), Column.Text("status", ""), Column.Text("folder", ""), Column.Text("answer", "")]
    );

    public static void Print(Invocation invocation, RunOutcome outcome, IEnumerable<string> leftOut, Comparison? diff)
    {
        var terminal = invocation.Terminal;
        if (invocation.Format == TablePrinter.Json)
        {
            var json = ToJson(outcome, leftOut);
            if (diff is not null)
            {
                json["diff"] = DiffPrinter.ToJson(diff);
            }

            TablePrinter.Print(terminal, json);
            return;
        }

        if (invocation.Format != TablePrinter.Aligned)
        {
            TablePrinter.Print(terminal, invocation.Format, OverviewOf(outcome));
            return;
        }

        foreach (var run in outcome.Runs)
        {
            Describe(terminal, run, withTable: outcome.Runs.Count <= MostSpecsWithTables);
        }

        if (diff is not null && diff.Specs.Any(spec => !spec.IsNew))
        {
            DiffPrinter.PrintText(terminal, diff);
        }

        terminal.Print(outcome.IndexPages.Select(page => $"All reports: {Paths.Shown(page)}"));
    }

    private static Table OverviewOf(RunOutcome outcome)
    {
        var overview = new Table(Overview);
        foreach (var run in outcome.Runs)
        {
            overview.Add(run.Name, run.Status, run.Folder, string.Join(' ', run.Headlines));
        }

        return overview;
    }

    private static JsonObject ToJson(RunOutcome outcome, IEnumerable<string> leftOut)
    {
        var specs = OverviewOf(outcome).Rows.Select(TablePrinter.ToJson).Zip(outcome.Runs, WithDetails);
        return new JsonObject
        {
            ["steps"] = new JsonObject
            {
                ["computed"] = outcome.Computed,
                ["cached"] = outcome.Cached,
                ["failed"] = outcome.Failed,
            },
            ["specs"] = new JsonArray([.. specs]),
            ["left_out"] = Texts(leftOut),
        };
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

    // A census's overview, or else the last step's main table that is small enough to read here.
    private static Table? TableOf(FinishedRun run)
    {
        if (run.Overview is { } overview)
        {
            return CellFormat.Folded(overview.Head.Where(row => row.Index < MostRows));
        }

        var last = run.Tables.LastOrDefault(table =>
            run.MainTables.Contains(table.Schema.Name)
            && table.RowCount is > 0 and <= MostRows
            && table.Schema.Columns.Count <= MostColumns
        );
        return last is { RowCount: > 1 } ? last.Head : null;
    }

    private static void PrintDerived(Terminal terminal, StoredTable table, string indent)
    {
        var shown = table.Head.Where(row => row.Index < MostRows);
        var part = shown.RowCount < table.RowCount ? $", the first {shown.RowCount} shown" : "";
        terminal.Print($"{indent}{table.Schema.Name}: {Plural.Of(table.RowCount, "row")}{part}");
        terminal.Print(TableLayout.Rows(shown, terminal.Width - indent.Length).Select(line => indent + line));
        terminal.Print();
    }

    private static void Describe(Terminal terminal, FinishedRun run, bool withTable)
    {
        const string Indent = "  ";
        terminal.Paragraph(run.Manifest.Title);
        if (!run.IsComplete)
        {
            terminal.Print($"{Indent}INCOMPLETE: steps or queries failed, so rows are missing.");
        }

        foreach (var headline in run.Headlines)
        {
            terminal.Paragraph(headline, Indent);
        }

        if (withTable && TableOf(run) is { } table)
        {
            terminal.Print();
            terminal.Print(TableLayout.Rows(table, terminal.Width - Indent.Length).Select(line => Indent + line));
            if (run.Overview?.RowCount - table.RowCount is > 0 and var more)
            {
                terminal.Print($"{Indent}and {more:n0} more in {run.Overview!.Schema.Name}.parquet");
            }

            terminal.Print();
        }

        foreach (var derived in withTable ? run.DerivedTables : [])
        {
            PrintDerived(terminal, derived, Indent);
        }

        if (run.Verdicts.Count > 0)
        {
            terminal.Print($"{Indent}{Verdict.Count(run.Verdicts)}.");
        }

        foreach (var verdict in run.Verdicts.Where(verdict => !verdict.Holds))
        {
            terminal.Paragraph($"{verdict.Word}: {verdict}", Indent + Indent);
        }

        terminal.Print($"{Indent}Tables and report: {Paths.Shown(Path.Combine(run.Folder, FinishedRun.ReportName))}");
        terminal.Print();
    }
}
