using Untb.Runner.Contract;
using static Untb.Runner.SafeText;

namespace Untb.Runner.Reports;

/// <summary>A folder of specs as one Markdown page, where each figure stands with its claims.</summary>
internal static class FolderPage
{
    public const string FirstLine = "<!-- Written by untb. -->";

    // Of a spec that asks for none. The rest are linked.
    private const int MostDefaultFigures = 3;

    public static string Write(string folder, IReadOnlyList<FinishedRun> runs, IEnumerable<string> notices)
    {
        string Within(FinishedRun run) => run.Name[(folder.Length + 1)..];

        var verdicts = runs.SelectMany(run => run.Verdicts).ToList();
        List<string> paragraphs = [FirstLine, $"# {Markdown(folder)}", .. notices.Select(Markdown)];
        if (verdicts.Count > 0)
        {
            paragraphs.Add($"{Verdict.Count(verdicts)}.");
        }

        var waiting = JointFigure.In(runs);
        foreach (var run in runs)
        {
            var plots = run.Parts!.Exhibits.Where(shown => shown.Exhibit is Plot).ToList();
            var begun = waiting.FindAll(joint => plots.Exists(shown => ((Plot)shown.Exhibit).PartOf == joint.Title));
            foreach (var joint in begun)
            {
                paragraphs.AddRange([$"## {Markdown(joint.Title)}", Image(joint.Title, joint.FileName, joint.Caption)]);
                waiting.Remove(joint);
            }

            paragraphs.AddRange(Section(run, Within(run), plots));
        }

        var warnings = runs.SelectMany(run =>
            run.Manifest.Warnings.Select(warning => $"- {Markdown(Within(run))}: {Markdown(warning)}")
        );
        if (warnings.Any())
        {
            paragraphs.AddRange(["## Warnings", string.Join('\n', warnings)]);
        }

        return string.Join("\n\n", paragraphs.Where(paragraph => paragraph.Length > 0)) + "\n";
    }

    private static IEnumerable<string> Section(FinishedRun run, string name, List<ShownExhibit> plots)
    {
        var own = plots.FindAll(shown => ((Plot)shown.Exhibit).IsOwn);
        var apart = plots.FindAll(shown => ((Plot)shown.Exhibit).PartOf is null);
        var alone = apart.Intersect(own.Count > 0 ? own : plots.Take(MostDefaultFigures)).ToList();
        var others = apart.Except(alone).ToList();
        var links = others.Select(shown => $"[{Markdown(shown.Exhibit.Title)}]({Address($"{name}/{shown.FilePath}")})");
        var isRow = own.Count > 0 && alone.Count == 0;
        var outcome = run.IsComplete && run.Verdicts.Count > 0 ? Verdict.Count(run.Verdicts) : run.Status;
        var warned = run.Manifest.Warnings.Count > 0 ? " See the [warnings](#warnings)." : "";
        return
        [
            $"{(isRow ? "###" : "##")} {Markdown(run.Manifest.Title)}",
            Markdown(run.Parts!.Description?.Trim() ?? ""),
            .. alone.Select(shown => Image(shown.Exhibit.Title, $"{name}/{shown.FilePath}", shown.Exhibit.Caption)),
            others.Count == 0 ? "" : $"More figures: {string.Join("; ", links)}.",
            $"[{Markdown(name)}]({Address(name)}): **{outcome}**. {Markdown(run.Answer)}{warned}".TrimEnd(),
            .. run.Manifest.Failures.Select(failure => $"**Failure:** {Markdown(failure)}"),
            .. MarkdownSummary.Claims(run),
        ];
    }

    private static string Image(string title, string path, string? caption)
    {
        var words = $"{title.TrimEnd('.')}. {caption}".Trim();
        return $"![{Markdown(title)}]({Address(path)})\n\n*{Markdown(words)}*";
    }

    private static string Address(string path) => string.Join('/', path.Split('/').Select(Uri.EscapeDataString));
}
