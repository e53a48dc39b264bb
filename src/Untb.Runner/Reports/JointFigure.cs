using System.Text.RegularExpressions;
using Untb.Runner.Contract;
using Untb.Runner.Reports.Figures;

namespace Untb.Runner.Reports;

/// <summary>The plots of several specs that name one figure under `part_of`, as its rows.</summary>
internal sealed record JointFigure(string Title, string FileName, IReadOnlyList<Figure> Rows)
{
    public string Svg => Figure.Stack(Title, Rows);

    public string Caption => string.Join(' ', Rows.Select(row => row.Caption).Distinct()).Trim();

    public static List<JointFigure> In(IEnumerable<FinishedRun> runs)
    {
        var parts =
            from run in runs
            from shown in run.Parts!.Exhibits
            let plot = shown.Exhibit as Plot
            where plot?.PartOf is not null
            orderby plot.Row
            let caveat = run.Parts!.Caveat is null ? "" : $" ({run.Parts.Caveat})"
            group shown.Figure! with { Title = shown.Figure!.Title + caveat } by plot.PartOf!;

        List<JointFigure> figures = [];
        foreach (var rows in parts)
        {
            // "Figure 1: power" becomes figure-1.svg.
            var words = Regex.Matches(rows.Key.Split(':')[0].ToLowerInvariant(), "[a-z0-9]{1,20}").Take(6);
            var stem = string.Join('-', words.Select(word => word.Value).DefaultIfEmpty("figure"));
            var isTaken = figures.Exists(other => other.FileName == $"{stem}.svg");
            figures.Add(new JointFigure(rows.Key, isTaken ? $"{stem}_{figures.Count}.svg" : $"{stem}.svg", [.. rows]));
        }

        return figures;
    }
}
