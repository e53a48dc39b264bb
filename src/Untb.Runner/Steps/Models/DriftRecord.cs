using Untb.Models.Dynamics;
using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Models;

/// <summary>The trajectories of one replicate of `drift`.</summary>
internal sealed class DriftRecord(Output output)
{
    private const int MostDots = 1024;

    public static readonly Column Step = Column.Integer("step", "The steps run so far.");

    public static readonly TableSchema Overall = new TableSchema(
        "drift",
        "The community at one record.",
        [
            Step,
            Column.Integer("richness", "Its number of species."),
            Column.Integer("dominant", "The number of its most abundant species."),
        ]
    ).FreeOfRawData();

    public static readonly TableSchema Trajectory = new(
        "trajectory",
        "One species at one record.",
        [
            Step,
            Column.Integer("species_number", "The species; the founders come first."),
            Column.Integer("abundance", "Its individuals; 0 at the first record after it is lost.").AsRawData(),
        ]
    );

    public static readonly TableSchema Frames = new(
        "drift_frames",
        $"Every site at one record, for up to {MostDots:n0} individuals.",
        [Step, Column.Text("sites", "Each site's species number, separated by spaces.").AsRawData()]
    );

    private List<long> _living = [];

    public static IReadOnlyList<TableSchema> Tables { get; } = [Overall, Trajectory, Frames];

    public void Add(long step, Drift drift)
    {
        var abundances = drift.Abundances();
        output.Add(Overall, step, abundances.Count, abundances.MaxBy(each => each.Value).Key);
        foreach (var (species, abundance) in abundances)
        {
            output.Add(Trajectory, step, species, abundance);
        }

        var living = abundances.Select(each => each.Key).ToList();
        foreach (var lost in _living.Except(living))
        {
            output.Add(Trajectory, step, lost, 0);
        }

        _living = living;
        if (drift.Sites.Length <= MostDots)
        {
            output.Add(Frames, step, string.Join(' ', drift.Sites.ToArray()));
        }
    }
}
