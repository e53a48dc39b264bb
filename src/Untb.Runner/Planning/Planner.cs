using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Specs;
using Untb.Runner.Tables;

namespace Untb.Runner.Planning;

/// <summary>Compiles specs into a <see cref="Plan"/>, in time linear in its steps.</summary>
internal sealed class Planner
{
    private readonly OrderedDictionary<string, Node> _nodes = [];
    private readonly Dictionary<LoadedCensus, CensusStep> _censuses = [];
    private List<Plan.Placement> _placements = [];
    private string _specName = "";

    public static Plan Compile(IReadOnlyList<Spec> specs)
    {
        var steps = specs
            .SelectMany(spec => spec.Cells)
            .Sum(cell =>
                (cell.Model is null ? 1 : Math.Min(24, cell.Replicates / 10 + 1) + cell.Replicates / 250)
                * (1L + cell.Analyses.Count)
            );
        if (steps > Limits.Steps)
        {
            throw new UserException(
                $"the run has about {steps:n0} steps, past the limit of {Limits.Steps:n0}; use fewer cells or replicates, or run it in parts"
            );
        }

        var planner = new Planner();
        var parts = specs.Select(planner.AddSpec).ToList();
        return new Plan(planner._nodes.Values, parts);
    }

    private Plan.Part AddSpec(Spec spec)
    {
        (_placements, _specName) = ([], spec.Name);
        var byCell = spec.Cells.Select(cell => (Cell: cell, Nodes: AddCell(cell))).ToList();
        var sweeps = byCell.SelectMany(each =>
            each.Cell.Analyses.Where(analysis => analysis.Step is SweepAnalysis)
                .Select(analysis =>
                {
                    var along = each.Cell.Labels.First(label =>
                        label.Column.Name == analysis.Options.Get(SweepAnalysis.Along)
                    );
                    List<Label> others = [.. each.Cell.Labels.Where(label => label != along)];
                    var inputs = each.Nodes[((SweepAnalysis)analysis.Step).Needs]
                        .Select(node => (Position: along.Value.Real, Node: node));
                    return (analysis.Step, analysis.Options, each.Cell.Seed, Others: others, Inputs: inputs);
                })
        );
        foreach (
            var line in sweeps.GroupBy(each =>
                (each.Step, $"{each.Options}", string.Join('\0', each.Others.Select(label => label.Value)))
            )
        )
        {
            var (step, options, seed, others, _) = line.First();
            var inputs = line.SelectMany(each => each.Inputs).OrderBy(input => input.Position).ToList();
            options = options.With(SweepAnalysis.Positions, [.. inputs.Select(input => input.Position)]);
            Add(step, options, seed, [.. inputs.Select(input => input.Node)], others, Label.Join(others));
        }

        return new Plan.Part(spec, _placements);
    }

    private Dictionary<string, List<Node>> AddCell(Cell cell)
    {
        var name = Label.Join(cell.Labels);
        Node Place(IStep step, Options options, IReadOnlyList<Node> inputs, string? where = null) =>
            Add(step, options, cell.Seed, inputs, cell.Labels, where ?? name);

        var made = cell.Analyses.ToDictionary(each => each.Step.Name, _ => new List<Node>());
        List<Node> sources = [];
        void AddSource(IStep step, Options options, IReadOnlyList<Node> inputs, string where)
        {
            sources.Add(Place(step, options, inputs, where));
            foreach (var (analysis, own) in cell.Analyses.Where(each => each.Step is SampleAnalysis))
            {
                made[analysis.Name].Add(Place(analysis, own, [sources[^1]], where));
            }
        }

        if (cell.Census is { } loaded)
        {
            var step = _censuses[loaded] = _censuses.GetValueOrDefault(loaded) ?? new CensusStep(loaded.Census);
            AddSource(step, step.Options, [], name);
        }
        else if (cell.Model is { } model)
        {
            Node[] solutions = cell.Calibration is var (step, targets) ? [Place(step, targets, [])] : [];
            var options = model.ToOptions();
            foreach (var (first, count) in Blocks.Of(cell.Replicates))
            {
                var where = $"{name}{(name.Length == 0 ? "" : ", ")}replicates {first}-{first + count - 1}";
                AddSource(
                    model.Model,
                    options.With(ModelStep.First, first).With(ModelStep.Count, count),
                    solutions,
                    where
                );
            }
        }

        foreach (var (analysis, options) in cell.Analyses.Where(each => each.Step is Calculation or CellAnalysis))
        {
            made[analysis.Name]
                .Add(
                    Place(
                        analysis,
                        options,
                        analysis switch
                        {
                            CellAnalysis { Needs: [] } => sources,
                            CellAnalysis { Needs: var needs } => [.. needs.SelectMany(need => made[need])],
                            _ => [],
                        }
                    )
                );
        }

        return made;
    }

    private Node Add(
        IStep step,
        Options options,
        long seed,
        IReadOnlyList<Node> inputs,
        IReadOnlyList<Label> labels,
        string where
    )
    {
        var node = new Node(step, options, step.IsRandom(options) ? seed : null, inputs)
        {
            SpecName = _specName,
            Where = where,
        };
        node = _nodes.TryAdd(node.Key, node) ? node : _nodes[node.Key];
        _placements.Add(new Plan.Placement(node, labels, where));
        return node;
    }
}
