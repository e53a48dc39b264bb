using System.Text;
using static Untb.Runner.SafeText;

namespace Untb.Runner.Reports;

/// <summary>A run's answers and expectations, for the page of a CI job.</summary>
internal static class MarkdownSummary
{
    public static string Write(IEnumerable<FinishedRun> runs, IEnumerable<(string Name, string Reason)> leftOut)
    {
        var text = new StringBuilder();
        void Paragraph(string markdown) => text.Append(markdown).Append("\n\n");
        foreach (var run in runs)
        {
            Paragraph($"### {Markdown(run.Manifest.Title)}");
            Paragraph(
                $"{Markdown(run.Name)}: **{run.Status}**. {Markdown(run.Headlines.Count == 0 ? "" : run.Headlines[0])}".TrimEnd()
            );
            run.Manifest.Failures.ToList().ForEach(failure => Paragraph($"**Failure:** {Markdown(failure)}"));
            run.Manifest.Warnings.ToList().ForEach(warning => Paragraph($"**Warning:** {Markdown(warning)}"));
            if (run.Verdicts.Count > 0)
            {
                var rows = run.Verdicts.Select(verdict =>
                    $"| {(verdict.Holds ? verdict.Word : $"**{verdict.Word}**")} | "
                    + $"{string.Join(" | ", new[] { verdict.Claim, verdict.Expected, verdict.Ours, verdict.Source }.Select(Markdown))} |"
                );
                Paragraph(
                    string.Join(
                        '\n',
                        [
                            "| Verdict | Claim | Published or expected | Ours | Source |",
                            "| --- | --- | --- | --- | --- |",
                            .. rows,
                        ]
                    )
                );
            }

            foreach (
                var same in run.Verdicts.Where(verdict => verdict.Differs).GroupBy(verdict => verdict.KnownDifference!)
            )
            {
                Paragraph(
                    $"**Known difference** ({Markdown(string.Join("; ", same.Select(verdict => verdict.Claim)))}): {Markdown(same.Key.Trim())}"
                );
            }
        }

        leftOut
            .ToList()
            .ForEach(each =>
                Paragraph($"**Left out for want of data:** {Markdown(each.Name)}. {Markdown(each.Reason)}")
            );
        return text.ToString();
    }
}
