using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Models;

/// <summary>The figures of `drift`: abundance over time, and an animation of every site.</summary>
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
