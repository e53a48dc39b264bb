using System.Diagnostics.CodeAnalysis;
using Untb.Runner.Contract;
using Untb.Runner.Planning;

namespace Untb.Runner.Execution.Slurm;

/// <summary>
/// Groups steps into jobs of useful length. A unit is a step with those that read only its samples. Costs are not known
/// beforehand, so a spread of units goes first, and each other unit is taken to cost what its nearest one did.
/// </summary>
internal sealed class JobPacker(IReadOnlyList<Node> pending, int jobSeconds)
{
    private const int PilotJobs = 16;

    private readonly Dictionary<Node, int> _positions = pending
        .Index()
        .ToDictionary(each => each.Item, each => each.Index);
    private readonly Dictionary<string, SortedList<int, double>> _measured = [];

    /// <summary>Units that can start now.</summary>
    /// <param name="left">The steps still to compute, each after its inputs.</param>
    /// <param name="isStored">Whether a step's tables are in the cache.</param>
    public static List<List<Node>> Units(IEnumerable<Node> left, Func<Node, bool> isStored)
    {
        List<List<Node>> units = [];
        Dictionary<Node, List<Node>> byMember = [];
        // A calibration feeds many blocks, which should not all go into its job.
        bool ReadsABlock(Node input, [NotNullWhen(true)] out List<Node>? unit) =>
            byMember.TryGetValue(input, out unit) && input.Step.Scope <= Scope.Dataset;

        foreach (var node in left)
        {
            if (node.Inputs.All(isStored))
            {
                units.Add(byMember[node] = [node]);
            }
            else if (node is { Step.Scope: <= Scope.Dataset, Inputs: [var input] } && ReadsABlock(input, out var unit))
            {
                unit.Add(node);
                byMember[node] = unit;
            }
        }

        return units;
    }

    public void Measure(IReadOnlyList<List<Node>> job, double seconds)
    {
        foreach (var head in job.Select(unit => unit[0]))
        {
            _measured.TryAdd(head.Step.Name, []);
            _measured[head.Step.Name][_positions[head]] = seconds / job.Count / Size(head);
        }
    }

    /// <summary>The next round's jobs, each a list of units. Units that were lost before go alone.</summary>
    public List<List<List<Node>>> Pack(List<List<Node>> units, Func<Node, bool> wasLost)
    {
        List<List<List<Node>>> jobs = [];
        foreach (var kind in units.GroupBy(unit => unit[0].Step.Name))
        {
            if (!_measured.TryGetValue(kind.Key, out var costs))
            {
                var all = kind.ToList();
                var pilots = Math.Min(PilotJobs, all.Count);
                jobs.AddRange(
                    Enumerable
                        .Range(0, pilots)
                        .Select(index => new List<List<Node>> { all[(int)((long)index * all.Count / pilots)] })
                );
                continue;
            }

            var room = 0.0;
            foreach (var unit in kind)
            {
                var seconds = unit.Exists(node => wasLost(node))
                    ? double.PositiveInfinity
                    : Nearest(costs, _positions[unit[0]]) * Size(unit[0]);
                if (!(seconds < room))
                {
                    jobs.Add([]);
                    room = jobSeconds;
                }

                jobs[^1].Add(unit);
                room -= seconds;
            }
        }

        return jobs;
    }

    private static int Size(Node node) => node.Step is ModelStep ? node.Options.Get(ModelStep.Count) : 1;

    private static double Nearest(SortedList<int, double> costs, int position)
    {
        int low = 0,
            high = costs.Count - 1;
        while (high - low > 1)
        {
            var middle = (low + high) / 2;
            (low, high) = costs.GetKeyAtIndex(middle) <= position ? (middle, high) : (low, middle);
        }

        return costs.GetValueAtIndex(
            position - costs.GetKeyAtIndex(low) <= costs.GetKeyAtIndex(high) - position ? low : high
        );
    }
}
