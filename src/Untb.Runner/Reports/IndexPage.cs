using Untb.Runner.Storage;
using static Untb.Runner.Reports.Html;

namespace Untb.Runner.Reports;

/// <summary>The page that links the reports of a folder of specs.</summary>
internal static class IndexPage
{
    /// <returns>Its path, or null if someone else's page is there.</returns>
    public static string? Write(
        string output,
        string folder,
        IEnumerable<FinishedRun> runs,
        IEnumerable<(string Name, string Reason)> leftOut
    )
    {
        var path = Path.Combine(output, folder, "index.html");
        if (
            File.Exists(path)
            && !File.ReadLines(path)
                .Take(10)
                .Any(line => line.Contains("name=\"generator\" content=\"untb\"", StringComparison.Ordinal))
        )
        {
            return null;
        }

        bool Belongs(string name) => name.StartsWith($"{folder}/", StringComparison.Ordinal);
        var rows = runs.Where(run => Belongs(run.Name))
            .Select(run =>
                $"<td>{Link($"{run.Name[(folder.Length + 1)..]}/{FinishedRun.ReportName}", run.Manifest.Title)}</td>"
                + Element("td", run.Headlines.Count == 0 ? "" : run.Headlines[0])
                + Element("td", run.IsComplete ? Verdict.Count(run.Verdicts) : run.Status, run.Status)
            );
        AtomicFile.WriteText(
            path,
            Page(
                folder,
                [
                    Grid(["Experiment", "Answer", "Expectations"], rows),
                    .. leftOut
                        .Where(each => Belongs(each.Name))
                        .Select(each =>
                            Element("p", $"Left out for want of data: {each.Name}. {each.Reason}", "notice")
                        ),
                ]
            )
        );
        return path;
    }
}
