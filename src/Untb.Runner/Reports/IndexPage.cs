using Untb.Runner.Reports.Figures;
using Untb.Runner.Specs;
using Untb.Runner.Storage;
using static Untb.Runner.Reports.Html;

namespace Untb.Runner.Reports;

/// <summary>What a folder of specs has in common: a page that links its reports, and its joint figures.</summary>
internal static class IndexPage
{
    private const string HtmlStamp = "name=\"generator\" content=\"untb\"";
    private const string SvgStamp = "<!-- Drawn by untb. -->";

    /// <summary>Writes them for each folder of specs, but over no one else's file.</summary>
    /// <returns>The paths of the HTML pages.</returns>
    public static List<string> WriteAll(string output, SpecSet specs, IReadOnlyList<FinishedRun> runs) =>
        StorageException.Guard(output, "--out", () =>
        {
            List<string> written = [];
            foreach (var folder in specs.Sources.Select(source => source.Folder).OfType<string>().Distinct())
            {
                bool Belongs(string name) => name.StartsWith($"{folder}/", StringComparison.Ordinal);
                string In(string name) => Path.Combine(output, folder, name);

                var own = runs.Where(run => Belongs(run.Name)).ToList();
                var leftOut = specs.LeftOut
                    .Where(each => Belongs(each.Name))
                    .Select(each => $"Left out for want of data: {each.Name}. {each.Reason}");
                List<string> notices = [.. Caveats(own), .. leftOut];
                var figures = JointFigure.In(own);
                foreach (var figure in figures)
                {
                    TryWrite(In(figure.FileName), SvgStamp, $"{SvgStamp}\n{figure.Svg}");
                }

                TryWrite(In("index.md"), FolderPage.FirstLine, FolderPage.Write(folder, own, notices));
                if (TryWrite(In("index.html"), HtmlStamp, PageOf(folder, own, notices, figures)))
                {
                    written.Add(In("index.html"));
                }
            }

            return written;
        });

    private static IEnumerable<string> Caveats(List<FinishedRun> runs) =>
        from run in runs
        where run.Parts!.Caveat is not null
        group run by run.Parts!.Caveat into same
        select $"Note on {same.Count()} of {Plural.Of(runs.Count, "spec")}: {same.Key}.";

    private static bool TryWrite(string path, string stamp, string text)
    {
        var isOurs = !File.Exists(path) || File.ReadLines(path).Take(10).Any(line => line.Contains(stamp));
        if (isOurs)
        {
            AtomicFile.WriteText(path, text);
        }

        return isOurs;
    }

    private static string PageOf(string folder, List<FinishedRun> runs, List<string> notices, List<JointFigure> figures)
    {
        string Row(FinishedRun run) =>
            $"<td>{Link($"{run.Name[(folder.Length + 1)..]}/{FinishedRun.ReportName}", run.Manifest.Title)}</td>"
            + Element("td", run.Answer)
            + Element(
                "td",
                run.IsComplete ? Verdict.Count(run.Verdicts) : run.Status,
                run.HasDifferences ? "differs" : run.Status
            );

        return Page(
            folder,
            [
                .. notices.Select(notice => Element("p", notice, "notice")),
                Html.Grid(["Experiment", "Answer", "Expectations"], runs.Select(Row)),
                .. figures.SelectMany(Joint),
            ]
        );
    }

    private static IEnumerable<string> Joint(JointFigure figure, int number)
    {
        var rows = figure.Rows.Select((row, index) =>
            Element("h3", row.Title) + Figure.WithOwnIds(row.Html, $"joint{number}_{index}_")
        );
        var caption = $"<figcaption>{SafeText.Markup(figure.Caption)} {Link(figure.FileName, "SVG")}</figcaption>";
        return [Element("h2", figure.Title), "<figure>", .. rows, caption, "</figure>"];
    }
}
