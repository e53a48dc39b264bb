using Untb.Runner.Specs;
using Untb.Runner.Storage;
using static Untb.Runner.Reports.Html;

namespace Untb.Runner.Reports;

/// <summary>The page that links the reports of a folder of specs.</summary>
internal static class IndexPage
{
    /// <summary>Writes a page for each folder of specs, unless someone else's page is there.</summary>
    /// <returns>Their paths.</returns>
    public static List<string> WriteAll(string output, SpecSet specs, IReadOnlyList<FinishedRun> runs) =>
        StorageException.Guard(output, "--out", () =>
        {
            List<string> written = [];
            foreach (var folder in specs.Sources.Select(source => source.Folder).OfType<string>().Distinct())
            {
                var path = Path.Combine(output, folder, "index.html");
                if (!File.Exists(path) || IsOurs(path))
                {
                    AtomicFile.WriteText(path, PageOf(folder, specs, runs));
                    written.Add(path);
                }
            }

            return written;
        });

    private static bool IsOurs(string path) =>
        File.ReadLines(path).Take(10).Any(line => line.Contains("name=\"generator\" content=\"untb\""));

    private static string PageOf(string folder, SpecSet specs, IReadOnlyList<FinishedRun> runs)
    {
        bool Belongs(string name) => name.StartsWith($"{folder}/", StringComparison.Ordinal);
        string Row(FinishedRun run) =>
            $"<td>{Link($"{run.Name[(folder.Length + 1)..]}/{FinishedRun.ReportName}", run.Manifest.Title)}</td>"
            + Element("td", run.Answer)
            + Element("td", run.IsComplete ? Verdict.Count(run.Verdicts) : run.Status, run.Status);

        var rows = runs.Where(run => Belongs(run.Name)).Select(Row);
        var notices = specs.LeftOut
            .Where(each => Belongs(each.Name))
            .Select(each => Element("p", $"Left out for want of data: {each.Name}. {each.Reason}", "notice"));
        return Page(folder, [Html.Grid(["Experiment", "Answer", "Expectations"], rows), .. notices]);
    }
}
