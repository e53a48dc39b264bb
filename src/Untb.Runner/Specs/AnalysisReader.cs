using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Entry = Untb.Runner.Specs.AnalysisList.Entry;

namespace Untb.Runner.Specs;

/// <summary>Reads the options of one cell's analyses, and finds which of them are tests there.</summary>
internal sealed class AnalysisReader(AnalysisList list, Binder binder, DatasetShape shape, IReadOnlyList<Axis> axes)
{
    private readonly Dictionary<Entry, Options?> _options = [];

    public static bool LacksSamples(Analysis step, DatasetShape shape) =>
        step is DatasetAnalysis { ComparesSamples: true } && shape.Sites < 2;

    public static string OneSample(DatasetShape shape) =>
        shape.Source == SourceKind.Model
            ? "compares samples, but each replicate has only one; set model.sites, and do not pool them"
            : "compares samples, but is given only one; do not pool them, or name site";

    /// <summary>The analyses whose options are sound, each after its inputs.</summary>
    public (List<(Analysis, Options)> Analyses, OrderedDictionary<Analysis, HypothesisTest> Tests) Read()
    {
        List<(Analysis, Options)> analyses = [];
        OrderedDictionary<Analysis, HypothesisTest> tests = [];
        var entries = list.Complete(shape, entry => entry.Step.FeedsPower(shape) && TestOf(entry) is not null);
        foreach (var entry in entries)
        {
            if (OptionsOf(entry, entries.Select(each => each.Step)) is not { } options)
            {
                continue;
            }

            analyses.Add((entry.Step, options));
            if (TestOf(entry) is { } test)
            {
                tests[entry.Step] = test;
            }
        }

        return (analyses, tests);
    }

    private static IEnumerable<OptionProblem> CheckAlong(Analysis step, Options options, IReadOnlyList<Axis> axes)
    {
        if (step.Scope != Scope.Sweep)
        {
            yield break;
        }

        var along = options.Get(SweepAnalysis.Along);
        var numeric = axes.Where(axis => axis.IsNumeric).Select(axis => axis.Name).ToList();
        if (!numeric.Contains(along))
        {
            var hint = Spelling.Hint(along, numeric);
            yield return new(SweepAnalysis.Along, $"is '{along}', but must name a grid axis of numbers; {hint}");
        }
    }

    private static IEnumerable<OptionProblem> CheckDeclaration(Analysis step)
    {
        if (step.Test is not { } test)
        {
            yield break;
        }

        var isWritten = step.Tables.Any(table => table.Name == test.Table.Name);
        if (!isWritten || test.PValue is not { } p || (p.RefersTo is { } count && !test.Table.Has(count)))
        {
            yield return new(
                null,
                $"its test needs '{test.Table.Name}' to be among its tables, with a Column.PValue and any column "
                    + "that this refers to; mend the plug-in"
            );
        }
        else if (step.Scope > Scope.Dataset)
        {
            yield return new(null, "a test must derive from SampleAnalysis or DatasetAnalysis; mend the plug-in");
        }
    }

    // A test whose options are unsound still counts as one, so that no other is brought in its place.
    private HypothesisTest? TestOf(Entry entry)
    {
        if (entry.Step.Test is null || (LacksSamples(entry.Step, shape) && !entry.IsUnderTests))
        {
            return null;
        }

        return OptionsOf(entry, list.Named) is { } options ? entry.Step.TestWith(options) : entry.Step.Test;
    }

    private Options? OptionsOf(Entry entry, IEnumerable<Analysis> others)
    {
        if (_options.TryGetValue(entry, out var known))
        {
            return known;
        }

        var (step, path, node) = entry;
        var written = binder.Follow(node) as SpecNode.Mapping;
        var implied = step.DefaultsBeside(others, key => written?[key.Name] is not null);
        foreach (var (name, value) in step.DefaultsFor(shape).Entries)
        {
            implied = implied.With(name, value);
        }

        foreach (var key in step.Keys.Where(key => shape.HasDraws && key.DefaultForModels is not null))
        {
            implied = implied.With(key.Name, key.DefaultForModels!);
        }

        var options = binder.Bind(step.Keys, node, path, implied: implied);
        var isSound = options is not null && binder.Report(ProblemsOf(entry, options), node, path);
        return _options[entry] = isSound ? options : null;
    }

    private List<OptionProblem> ProblemsOf(Entry entry, Options options)
    {
        var step = entry.Step;
        var found = CheckDeclaration(step).Concat(step.Check(options)).Concat(CheckAlong(step, options, axes)).ToList();
        if (found.Exists(problem => !problem.IsWarning))
        {
            return found;
        }

        found.AddRange(step.Check(options, shape));
        if (entry.IsUnderTests && step.Test is not null && step.TestWith(options) is null)
        {
            found.Add(new(null, "these options leave its test out; change them, or list it under analyses"));
        }
        else if (entry.IsUnderTests && LacksSamples(step, shape))
        {
            found.Add(new(null, $"it {OneSample(shape)}"));
        }

        return found;
    }
}
