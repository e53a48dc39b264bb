using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Models;

/// <summary>The figures of `drift`: abundance over time, and every site as stills and as an animation.</summary>
internal static class DriftFigures
{
    private const int MostLines = 40;
    private const int MostAnimations = 4;
    private const int MostFrames = 500;

    public static IEnumerable<Exhibit> Of(Results results)
    {
        if (results.Find(DriftRecord.Trajectory.Name) is { } trajectories)
        {
            yield return Trajectories(trajectories, results.Varying(trajectories));
        }

        if (results.Find(DriftRecord.Frames.Name) is { } frames)
        {
            yield return Stills(frames, results.Varying(frames));
            yield return Animation(frames, results.Varying(frames));
        }
    }

    private static Plot Trajectories(Table table, IReadOnlyList<string> facets)
    {
        var drawn = table.Rows.GroupBy(row => Prose.At(row, facets)).SelectMany(RowsOfLeaders).ToHashSet();
        var lines = new Layer(Mark.Line, table.Where(drawn.Contains), DriftRecord.Step.Name, "abundance")
        {
            Series = ["species_number"],
        };
        return new Plot(DriftRecord.Trajectory.Name, "Abundance over time", [lines])
        {
            Facets = facets,
            Caption = $"A line for each species, or for the {MostLines} that grew most abundant.",
        };
    }

    private static IEnumerable<Row> RowsOfLeaders(IEnumerable<Row> panel) =>
        panel
            .GroupBy(row => row["species_number"])
            .OrderByDescending(species => species.Max(row => row["abundance"].Real))
            .Take(MostLines)
            .SelectMany(species => species);

    // A tenth, half and all of the way through each run, as in Hankin's Figure 7.
    private static Plot Stills(Table frames, IReadOnlyList<string> columns)
    {
        List<string> facets = [.. columns, DriftRecord.Step.Name];
        var leading = frames.Schema.Columns.Where(column => facets.Contains(column.Name)).ToList();
        Column[] own = [Column.Integer("Across", ""), Column.Integer("Down", ""), Column.Text("Species", "")];
        var dots = new Table(new TableSchema("stills", "", [.. leading, .. own]));
        foreach (var run in frames.Rows.GroupBy(row => Prose.At(row, columns)).Take(MostAnimations))
        {
            var all = run.ToList();
            var last = all.Count - 1;
            foreach (var frame in new[] { all[last / 10], all[last / 2], all[last] }.Distinct())
            {
                var sites = frame["sites"].ToString().Split(' ');
                var side = (int)Math.Ceiling(Math.Sqrt(sites.Length));
                foreach (var (site, species) in sites.Index())
                {
                    dots.Add([.. leading.Select(column => frame[column.Name]), site % side, -site / side, species]);
                }
            }
        }

        var points = new Layer(Mark.Points, dots, "Across", "Down") { Series = ["Species"] };
        return new Plot("stills", "The community at three times", [points])
        {
            Facets = facets,
            HidesAxes = true,
            Caption = "Each mark is an individual, and its colour and shape give its species, though some species "
                + "share them. Where it lies means nothing.",
        };
    }

    private static Widget Animation(Table frames, IReadOnlyList<string> columns)
    {
        var players = frames.Rows.GroupBy(row => Prose.At(row, columns)).Take(MostAnimations).Select(Player);
        var html =
            $"<div style=\"display:flex;flex-wrap:wrap;gap:1.5rem\">{string.Concat(players)}</div>"
            + $"<script>{Resources.Text("drift.js")}</script>";
        return new Widget("animation", "Drift, site by site", html)
        {
            Caption = "Each dot is an individual and each colour a species. Where a dot lies means nothing.",
        };
    }

    private static string Player(IGrouping<string, Row> frames)
    {
        const string Canvas =
            """<canvas width="440" height="440" style="width:220px;display:block" role="img" """
            + """aria-label="Individuals coloured by species"></canvas>""";
        const string Button = """<button type="button" style="width:4.5em">Play</button>""";
        const string Slider = """<input type="range" min="0" value="0" aria-label="Time">""";

        var stride = frames.Count() / (MostFrames + 1) + 1;
        var shown = frames.Where((_, index) => index % stride == 0);
        var data = string.Join(';', shown.Select(row => $"{row[DriftRecord.Step.Name]} {row["sites"]}"));
        return $"""
            <div class="drift" data-frames="{SafeText.Markup(data)}">
            {Canvas}
            {Button} {Slider}
            <div class="quiet"><output></output><br>{SafeText.Markup(frames.Key)}</div>
            </div>
            """;
    }
}
