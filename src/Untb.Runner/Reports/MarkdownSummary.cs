using static Untb.Runner.SafeText;

namespace Untb.Runner.Reports;

/// <summary>A run's answers and expectations, for the page of a CI job.</summary>
internal static class MarkdownSummary
{
    /// <param name="runs">The runs, in the order in which to tell of them.</param>
    /// <param name="leftOut">The specs that could not run.</param>
    /// <param name="changes">The Markdown paragraphs that say what changed in a run since a baseline.</param>
    public static string Write(
        IEnumerable<FinishedRun> runs,
        IEnumerable<(string Name, string Reason)> leftOut,
        Func<FinishedRun, IEnumerable<string>> changes
    )
    {
        var paragraphs = runs.SelectMany(run => Paragraphs(run, [.. changes(run)])).ToList();
        foreach (var (name, reason) in leftOut)
        {
            paragraphs.Add($"**Left out for want of data:** {Markdown(name)}. {Markdown(reason)}");
        }

        return string.Concat(paragraphs.Select(paragraph => $"{paragraph}\n\n"));
    }

    /// <summary>"ok", or what stands in its way, in bold.</summary>
    public static string Outcome(FinishedRun run) =>
        run.HasDifferences ? $"**{Verdict.Count(run.Verdicts)}**" : $"**{run.Status}**";

    private static List<string> Paragraphs(FinishedRun run, List<string> changes) =>
        [
            $"### {Markdown(run.Manifest.Title)}",

            // Whether anything changed comes before "ok", which only says that no step or expectation failed.
            .. changes.Take(1),
            $"{Markdown(run.Name)}: {Outcome(run)}. {Markdown(run.Answer)}".TrimEnd(),
            .. run.Manifest.Failures.Select(failure => $"**Failure:** {Markdown(failure)}"),
            .. changes.Skip(1),
            .. run.Manifest.Warnings.Select(warning => $"**Warning:** {Markdown(warning)}"),
            .. Claims(run),
        ];

    /// <summary>The table of expectations, and the reason for each known difference.</summary>
    public static List<string> Claims(FinishedRun run)
    {
        List<string> paragraphs = [];
        if (run.Verdicts.Count > 0)
        {
            const string Head =
                "| Verdict | Claim | Published or expected | Ours | Source |\n| --- | --- | --- | --- | --- |";
            paragraphs.Add(string.Join('\n', run.Verdicts.Select(Row).Prepend(Head)));
        }

        foreach (var same in run.Verdicts.Where(each => each.Differs).GroupBy(each => each.KnownDifference!))
        {
            var claims = string.Join("; ", same.Select(verdict => verdict.Claim));
            paragraphs.Add($"**Known difference** ({Markdown(claims)}): {Markdown(same.Key.Trim())}");
        }

        return paragraphs;
    }

    private static string Row(Verdict verdict)
    {
        var word = verdict.Holds ? verdict.Word : $"**{verdict.Word}**";
        string[] cells = [verdict.Claim, verdict.Expected, verdict.Ours, verdict.Source];
        return $"| {word} | {string.Join(" | ", cells.Select(Markdown))} |";
    }
}
