using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Specs;
using Untb.Runner.Tables;

namespace Untb.Runner.Planning;

/// <summary>Compiles specs into a <see cref="Plan"/>, in time linear in its steps.</summary>
internal sealed class Planner
{
    private readonly OrderedDictionary<string, Node> _nodes = [];
    private List<Plan.Placement> _placements = [];
    private string _specName = "";
    private Column _testColumn = Identity.Test;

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
        _testColumn = Identity.Test.Beside(spec.Axes.Select(axis => axis.Name));
        var cells = spec.Cells.Select(AddCell).ToList();
        foreach (var line in cells.SelectMany(SweepPoints).GroupBy(point => point.LineKey))
        {
            var first = line.First();
            var inputs = line.OrderBy(point => point.Position).ToList();
            var options = first.Options.With(SweepAnalysis.Positions, [.. inputs.Select(point => point.Position)]);
            Add(first.Step, options, first.Seed, [.. inputs.Select(point => point.Input)], first.Line, first.Where);
        }

        return new Plan.Part(spec, _placements);
    }

    private IEnumerable<SweepPoint> SweepPoints(PlannedCell planned)
    {
        var cell = planned.Cell;
        foreach (var (step, options) in cell.Analyses)
        {
            if (step is not SweepAnalysis sweep)
            {
                continue;
            }

            var along = cell.Labels.First(label => label.Column.Name == options.Get(SweepAnalysis.Along));
            List<Label> others = [.. cell.Labels.Where(label => label != along)];
            foreach (var (test, labels, where) in Runs(sweep, cell, others))
            {
                foreach (var input in planned.NodesOf(sweep.Needs, test))
                {
                    yield return new SweepPoint(sweep, options, cell.Seed, labels, where, along.Value.Real, input);
                }
            }
        }
    }

    private PlannedCell AddCell(Cell cell)
    {
        var planned = new PlannedCell(cell);
        var sources = AddSources(planned);
        foreach (var (analysis, options) in cell.Analyses.Where(each => each.Step is Calculation or CellAnalysis))
        {
            foreach (var (test, labels, where) in Runs(analysis, cell, cell.Labels))
            {
                IReadOnlyList<Node> inputs = analysis switch
                {
                    _ when test is not null => planned.NodesOf(test),
                    CellAnalysis { Needs: [] } => sources,
                    CellAnalysis { Needs: var needs } => [.. needs.SelectMany(need => planned.NodesOf(need))],
                    _ => [],
                };
                planned.Record(analysis.Name, test, Add(analysis, options, cell.Seed, inputs, labels, where));
            }
        }

        return planned;
    }

    // The census, or the model's blocks, each followed by the analyses of its samples.
    private List<Node> AddSources(PlannedCell planned)
    {
        var cell = planned.Cell;
        var name = Label.Join(cell.Labels);
        List<Node> sources = [];
        void AddSource(IStep step, Options options, IReadOnlyList<Node> inputs, string where)
        {
            sources.Add(Add(step, options, cell.Seed, inputs, cell.Labels, where));
            foreach (var (analysis, own) in cell.Analyses.Where(each => each.Step is SampleAnalysis))
            {
                planned.Record(analysis.Name, null, Add(analysis, own, cell.Seed, [sources[^1]], cell.Labels, where));
            }
        }

        if (cell.Census is { } loaded)
        {
            AddSource(loaded.Step, loaded.Step.Options, [], name);
        }
        else if (cell.Model is { } model)
        {
            Node[] solutions = cell.Calibration is var (step, targets)
                ? [Add(step, targets, cell.Seed, [], cell.Labels, name)]
                : [];
            var options = model.ToOptions();
            foreach (var (first, count) in Blocks.Of(cell.Replicates))
            {
                var where = $"{name}{(name.Length == 0 ? "" : ", ")}replicates {first}-{first + count - 1}";
                var block = options.With(ModelStep.First, first).With(ModelStep.Count, count);
                AddSource(model.Model, block, solutions, where);
            }
        }

        return sources;
    }

    // An analysis runs once, or once for each test. The test is a label, like an axis, and so is not in its key.
    private IEnumerable<(string? Test, IReadOnlyList<Label> Labels, string Where)> Runs(
        Analysis analysis,
        Cell cell,
        IReadOnlyList<Label> labels
    )
    {
        if (!analysis.IsPerTest)
        {
            yield return (null, labels, Label.Join(labels));
            yield break;
        }

        var tests = cell.Analyses.Where(each => each.Step.HasPower).Select(each => each.Step.Name).ToList();
        foreach (var test in tests)
        {
            Label[] withTest = [.. labels, new(_testColumn, test)];
            yield return (test, withTest, Label.Join(tests.Count > 1 ? withTest : labels));
        }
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

    // One input of a sweep, with the labels of the line through the grid that it lies on.
    private sealed record SweepPoint(
        SweepAnalysis Step,
        Options Options,
        long Seed,
        IReadOnlyList<Label> Line,
        string Where,
        double Position,
        Node Input
    )
    {
        public string LineKey => $"{Step.Name}\0{Options}\0{string.Join('\0', Line.Select(label => label.Value))}";
    }
}
