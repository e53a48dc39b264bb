using Untb.Models.Dynamics;
using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Models;

/// <summary>The trajectories of one replicate of `drift`, and their figures.</summary>
internal sealed class DriftRecord(Output output)
{
    private const int MostDots = 1024,
        MostLines = 40,
        MostAnimations = 4,
        MostFrames = 500;

    private static readonly Column Step = Column.Integer("step", "The steps run so far.");

    private static readonly TableSchema Overall = new(
        "drift",
        "The community at one record.",
        [
            Step,
            Column.Integer("richness", "Its number of species."),
            Column.Integer("dominant", "The number of its most abundant species."),
        ]
    );

    private static readonly TableSchema Trajectory = new(
        "trajectory",
        "One species at one record.",
        [
            Step,
            Column.Integer("species_number", "The species; the founders come first."),
            Column.Integer("abundance", "Its individuals; 0 at the first record after it is lost."),
        ]
    );

    private static readonly TableSchema Frames = new(
        "drift_frames",
        $"Every site at one record, for up to {MostDots:n0} individuals.",
        [Step, Column.Text("sites", "Each site's species number, separated by spaces.")]
    );

    private List<long> _living = [];

    public static IReadOnlyList<TableSchema> Tables { get; } = [Overall, Trajectory, Frames];

    public static string? Headline(Results results) =>
        results.Find(Overall.Name) is { } table && table.Rows.Max(row => row[Step.Name].Real) is var last
            ? $"After {last:n0} steps of drift, {Prose.Range(table.Where(row => row[Step.Name].Real == last), "richness")} species are left in the recorded communities."
            : null;

    public static IEnumerable<Exhibit> Exhibits(Results results)
    {
        if (results.Find(Trajectory.Name) is { } table)
        {
            var facets = results.Varying(table);
            var leaders = table
                .Rows.GroupBy(row => Prose.At(row, facets))
                .SelectMany(panel =>
                    panel
                        .GroupBy(row => row["species_number"])
                        .OrderByDescending(line => line.Max(row => row["abundance"].Real))
                        .Take(MostLines)
                        .SelectMany(line => line)
                )
                .ToHashSet();
            yield return new Plot(
                Trajectory.Name,
                "Abundance over time",
                [new(Mark.Line, table.Where(leaders.Contains), Step.Name, "abundance") { Series = ["species_number"] }]
            )
            {
                Facets = facets,
                Caption = $"A line for each species, or for the {MostLines} that grew most abundant.",
            };
        }

        if (results.Find(Frames.Name) is { } frames)
        {
            var columns = results.Varying(frames);
            var players = frames.Rows.GroupBy(row => Prose.At(row, columns)).Take(MostAnimations).Select(Player);
            yield return new Widget(
                "animation",
                "Drift, site by site",
                $"<div style=\"display:flex;flex-wrap:wrap;gap:1.5rem\">{string.Concat(players)}</div><script>{Resources.Text("drift.js")}</script>"
            )
            {
                Caption = "Each dot is an individual and each colour a species. Where a dot lies means nothing.",
            };
        }
    }

    public void Add(long step, Drift drift)
    {
        var abundances = drift.Abundances();
        output.Add(Overall, step, abundances.Count, abundances.MaxBy(each => each.Value).Key);
        foreach (
            var (species, abundance) in abundances.Concat(
                _living.Except(abundances.Select(each => each.Key)).Select(lost => KeyValuePair.Create(lost, 0))
            )
        )
        {
            output.Add(Trajectory, step, species, abundance);
        }

        _living = [.. abundances.Select(each => each.Key)];
        if (drift.Sites.Length <= MostDots)
        {
            output.Add(Frames, step, string.Join(' ', drift.Sites.ToArray()));
        }
    }

    private static string Player(IGrouping<string, Row> frames)
    {
        var stride = frames.Count() / (MostFrames + 1) + 1;
        var data = string.Join(
            ';',
            frames.Where((_, index) => index % stride == 0).Select(row => $"{row[Step.Name]} {row["sites"]}")
        );
        return $"""
            <div class="drift" data-frames="{SafeText.Markup(data)}">
            <canvas width="440" height="440" style="width:220px;display:block" role="img" aria-label="Individuals coloured by species"></canvas>
            <button type="button" style="width:4.5em">Play</button> <input type="range" min="0" value="0" aria-label="Time">
            <div class="quiet"><output></output><br>{SafeText.Markup(frames.Key)}</div>
            </div>
            """;
    }
}
