using System.Text.Json.Nodes;
using Untb.Runner.Comparing;
using Untb.Runner.Reports;
using Untb.Runner.Tables;

namespace Untb.Runner.Cli;

/// <summary>Prints a comparison as text, Markdown or JSON.</summary>
internal static class DiffPrinter
{
    public static void PrintText(Terminal terminal, Comparison comparison)
    {
        foreach (var (index, block) in Blocks(comparison).Index())
        {
            terminal.Print(index == 0 ? [] : [""]);
            if (block is Block.Grid grid)
            {
                terminal.Print(TableLayout.Rows(grid.ToTable(), terminal.Width - 2).Select(line => $"  {line}"));
            }
            else
            {
                terminal.Paragraph(block.ToString());
            }
        }
    }

    public static void PrintMarkdown(Terminal terminal, Comparison comparison) =>
        terminal.Output.WriteLine(string.Join("\n\n", Blocks(comparison).Select(block => block.Markdown())));

    /// <summary>The Markdown summary of some runs, with what changed in each, and the changed ones first.</summary>
    public static string Summary(
        IReadOnlyList<FinishedRun> runs,
        IEnumerable<(string Name, string Reason)> leftOut,
        Comparison comparison
    )
    {
        var specs = comparison.Specs.ToDictionary(spec => spec.Name);
        var opening = runs.Count > 1 ? $"{ChangeReport.Overall(comparison).Markdown()}\n\n" : "";
        IEnumerable<string> Changes(FinishedRun run) =>
            ChangeReport.Of(specs[run.Name]).Select(each => each.Markdown());
        return opening + MarkdownSummary.Write(runs.OrderBy(run => !specs[run.Name].HasChanged), leftOut, Changes);
    }

    public static JsonObject ToJson(Comparison comparison)
    {
        JsonArray Gather<T>(Func<SpecComparison, IEnumerable<T>> items, Func<T, JsonObject> convert)
        {
            JsonArray all = [];
            foreach (var spec in comparison.Specs.OrderByDescending(spec => spec.HasChanged))
            {
                foreach (var json in items(spec).Select(convert))
                {
                    json.Insert(0, "spec", spec.Name);
                    all.Add((JsonNode)json);
                }
            }

            return all;
        }

        return new JsonObject
        {
            ["changed"] = comparison.HasChanged,
            ["specs"] = Gather<SpecComparison>(spec => [spec], spec => new() { ["status"] = StatusOf(spec) }),
            ["inputs"] = Gather(spec => spec.Inputs, ToJson),
            ["changes"] = Gather(spec => spec.Differences, ToJson),
            ["rows"] = Gather(spec => spec.LoneRows, ToJson),
            ["remarks"] = Gather(spec => spec.Remarks, ToJson),
        };
    }

    // Changed specs come first, and those in which nothing differs are only counted.
    private static List<Block> Blocks(Comparison comparison)
    {
        var isLone = comparison.Specs.Count == 1;
        List<Block> blocks = isLone ? [] : [ChangeReport.Overall(comparison)];
        foreach (var spec in comparison.Specs.Where(spec => isLone || !spec.IsSame).OrderBy(spec => !spec.HasChanged))
        {
            blocks.Add(new Block.Heading(spec.Title == spec.Name ? spec.Name : $"{spec.Name}: {spec.Title}"));
            blocks.AddRange(ChangeReport.Of(spec));
        }

        return blocks;
    }

    private static string StatusOf(SpecComparison spec) =>
        spec switch
        {
            { IsNew: true } => "added",
            { IsGone: true } => "removed",
            { HasChanged: true } => "changed",
            _ when spec.Has(Judgement.Unjudged) => "not_judged",
            _ when spec.Has(Judgement.WithinNoise) => "within_noise",
            _ => "same",
        };

    private static bool? IsBeyondNoise(Judgement judgement) =>
        judgement == Judgement.Unjudged ? null : judgement == Judgement.Changed;

    private static JsonObject ToJson(IEnumerable<Label> labels) =>
        new(labels.Select(each => KeyValuePair.Create(each.Column.Name, (JsonNode?)TablePrinter.ToJson(each.Value))));

    private static JsonObject ToJson(InputChange change) =>
        new()
        {
            ["kind"] = change.Kind,
            ["name"] = change.Name,
            ["old"] = change.Old,
            ["new"] = change.New,
        };

    private static JsonObject ToJson(Difference difference) =>
        new()
        {
            ["table"] = difference.Table,
            ["column"] = difference.Column,
            ["labels"] = ToJson(difference.Labels),
            ["old"] = TablePrinter.ToJson(difference.Old),
            ["new"] = TablePrinter.ToJson(difference.New),
            ["beyond_noise"] = IsBeyondNoise(difference.Judgement),
            ["summary"] = difference.Summary,
            ["reason"] = difference.Reason,
        };

    private static JsonObject ToJson(LoneRow row) =>
        new()
        {
            ["table"] = row.Table,
            ["labels"] = ToJson(row.Labels),
            ["status"] = row.IsAdded ? "added" : "removed",
            ["beyond_noise"] = IsBeyondNoise(row.Judgement),
        };

    private static JsonObject ToJson(Remark remark) =>
        new() { ["text"] = remark.Text, ["is_change"] = IsBeyondNoise(remark.Judgement ?? Judgement.WithinNoise) };
}
