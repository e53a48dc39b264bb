using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Specs;
using Untb.Runner.Tables;

namespace Untb.Runner.Planning;

/// <summary>Compiles specs into a <see cref="Plan"/>, in time linear in its steps.</summary>
/// <param name="spec">The spec that this planner adds.</param>
/// <param name="nodes">The nodes of all specs by key, so that what they have in common is planned once.</param>
internal sealed class Planner(Spec spec, OrderedDictionary<string, Node> nodes)
{
    private readonly List<Plan.Placement> _placements = [];

    public static Plan Compile(IReadOnlyList<Spec> specs)
    {
        var steps = specs.SelectMany(spec => spec.Cells).Sum(EstimateSteps);
        if (steps > Limits.Steps)
        {
            throw new UserException(
                $"the run has about {steps:n0} steps, past the limit of {Limits.Steps:n0}; "
                    + "use fewer cells or replicates, or run it in parts"
            );
        }

        OrderedDictionary<string, Node> nodes = [];
        var parts = specs.Select(spec => new Planner(spec, nodes).AddSpec()).ToList();
        return new Plan(nodes.Values, parts);
    }

    private static long EstimateSteps(Cell cell)
    {
        var sources = cell.Model is null ? 1 : Blocks.AboutHowMany(cell.Replicates);
        return sources * (1L + cell.Preparations.Count + cell.Analyses.Count);
    }

    private Plan.Part AddSpec()
    {
        var cells = spec.Cells.Select(AddCell).ToList();
        foreach (var census in cells.GroupBy(each => string.Join('\0', each.Cell.GridLabels.Select(at => at.Value))))
        {
            AddGroupAnalyses([.. census]);
        }

        foreach (var line in cells.SelectMany(SweepPoints).GroupBy(point => point.LineKey))
        {
            AddSweep([.. line]);
        }

        AddRunAnalyses();
        return new Plan.Part(spec, _placements);
    }

    private PlannedCell AddCell(Cell cell)
    {
        var planned = new PlannedCell(cell);
        if (cell.Census is { } census)
        {
            AddSource(planned, census.Step, census.Step.Options, [], Label.Join(cell.Labels));
        }
        else if (cell.Model is { } model)
        {
            AddModel(planned, model);
        }

        foreach (var (analysis, options) in cell.Analyses.Where(each => each.Step.Scope == Scope.Cell))
        {
            foreach (var run in Runs(analysis, cell, cell.Labels))
            {
                var inputs = planned.InputsOf(analysis, run.Test);
                var node = Add(analysis, options, cell.Seed, inputs, run.Labels, run.Where);
                planned.Record(analysis.Name, run.Test, node);
            }
        }

        return planned;
    }

    // Its calibration, if it has one, and then its replicates block by block.
    private void AddModel(PlannedCell planned, ModelSource model)
    {
        var cell = planned.Cell;
        var name = Label.Join(cell.Labels);
        List<Node> solutions = [];
        if (cell.Calibration is { } calibration)
        {
            solutions.Add(Add(calibration.Step, calibration.Options, cell.Seed, [], cell.Labels, name));
        }

        var options = model.ToOptions();
        var prefix = name.Length == 0 ? "" : $"{name}, ";
        foreach (var (first, count) in Blocks.Of(cell.Replicates))
        {
            var block = options.With(ModelStep.First, first).With(ModelStep.Count, count);
            AddSource(planned, model.Model, block, solutions, $"{prefix}replicates {first}-{first + count - 1}");
        }
    }

    // A census or a block of replicates, followed by its preparations and the analyses of its samples.
    private void AddSource(PlannedCell planned, IStep step, Options options, IReadOnlyList<Node> inputs, string where)
    {
        var cell = planned.Cell;
        var source = Add(step, options, cell.Seed, inputs, cell.Labels, where);
        foreach (var (preparation, own) in cell.Preparations)
        {
            source = Add(preparation, WithLineages(preparation, own, cell), cell.Seed, [source], cell.Labels, where);
        }

        planned.Samples.Add(source);
        foreach (var (analysis, own) in cell.Analyses.Where(each => each.Step.Scope <= Scope.Dataset))
        {
            // Release 0.2 gave these analyses a block's replicates as the samples of one dataset, under the plain key.
            var isByReplicate = analysis is DatasetAnalysis && cell.Model is not null;
            var keyed = isByReplicate ? own.With(DatasetAnalysis.ByReplicate, true) : WithLineages(analysis, own, cell);
            planned.Record(analysis.Name, test: null, Add(analysis, keyed, cell.Seed, [source], cell.Labels, where));
        }
    }

    private static Options WithLineages(Step step, Options options, Cell cell) =>
        step.ReadsLineages && cell.Census?.Lineages is { Entries.Count: > 0 } lineages
            ? options.With(Work.LineagesKey, lineages)
            : options;

    private void AddGroupAnalyses(List<PlannedCell> groups)
    {
        var first = groups[0].Cell;
        foreach (var (analysis, options) in first.Analyses.Where(each => each.Step.Scope == Scope.Groups))
        {
            var named = GroupAnalysis.WithGroups(options, groups.ConvertAll(group => group.Cell.Group));
            var inputs = groups.SelectMany(group => group.InputsOf(analysis, test: null)).ToList();
            Add(analysis, named, first.Seed, inputs, first.GridLabels, Label.Join(first.GridLabels));
        }
    }

    private IEnumerable<SweepPoint> SweepPoints(PlannedCell planned)
    {
        var cell = planned.Cell;
        foreach (var (sweep, options) in cell.Analyses.Where(each => each.Step.Scope == Scope.Sweep))
        {
            var along = cell.Labels.First(label => label.Column.Name == SweepAnalysis.AxisOf(options));
            var others = cell.Labels.Where(label => label != along).ToList();
            foreach (var run in Runs(sweep, cell, others))
            {
                foreach (var input in planned.InputsOf(sweep, run.Test))
                {
                    yield return new SweepPoint(sweep, options, cell.Seed, run, along.Value.Real, input);
                }
            }
        }
    }

    private void AddSweep(List<SweepPoint> line)
    {
        var first = line[0];
        var ordered = line.OrderBy(point => point.Position).ToList();
        var options = first.Options.With(SweepAnalysis.Positions, ordered.ConvertAll(point => point.Position));
        var inputs = ordered.ConvertAll(point => point.Input);
        Add(first.Step, options, first.Seed, inputs, first.Run.Labels, first.Run.Where);
    }

    // Finished tables also hold the grid's labels, which no other step's key does.
    private void AddRunAnalyses()
    {
        var first = spec.Cells[0];
        var earlier = _placements.ToList();
        foreach (var (analysis, options) in first.Analyses.Where(each => each.Step.Scope == Scope.Run))
        {
            static string Exact(Plan.Placement placement) =>
                string.Join('\0', placement.Labels.Select(label => $"{label.Column.Name}={label.Value}"));
            var labelled = options.With("_labels", Hashes.OfText(string.Join('\n', earlier.Select(Exact))));
            Add(analysis, labelled, first.Seed, earlier.ConvertAll(each => each.Node), labels: [], where: "");
        }
    }

    // An analysis runs once, or once for each test. The test is a label, like an axis, and so is not in its key.
    private static IEnumerable<Run> Runs(Analysis analysis, Cell cell, IReadOnlyList<Label> labels)
    {
        if (!analysis.IsPerTest)
        {
            yield return new Run(Test: null, labels, Label.Join(labels));
            yield break;
        }

        var tests = cell.Tests.Keys.Where(test => test.FeedsPower(cell.Shape)).Select(test => test.Name).ToList();
        foreach (var test in tests)
        {
            Label[] withTest = [.. labels, new(Identity.Test, test)];
            yield return new Run(test, withTest, Label.Join(tests.Count > 1 ? withTest : labels));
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
        var fresh = new Node(step, options, step.IsRandom(options) ? seed : null, inputs)
        {
            SpecName = spec.Name,
            Where = where,
        };
        nodes.TryAdd(fresh.Key, fresh);
        var node = nodes[fresh.Key];
        _placements.Add(new Plan.Placement(node, labels, where));
        return node;
    }

    // One run of an analysis: the test that it is about, the labels of its rows, and its name in messages.
    private sealed record Run(string? Test, IReadOnlyList<Label> Labels, string Where);

    // One input of a sweep, and its position on the line through the grid that it lies on.
    private sealed record SweepPoint(
        Analysis Step,
        Options Options,
        long Seed,
        Run Run,
        double Position,
        Node Input
    )
    {
        public string LineKey => $"{Step.Name}\0{Options}\0{string.Join('\0', Run.Labels.Select(each => each.Value))}";
    }
}
