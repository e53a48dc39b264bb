using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Steps.Testing;

namespace Untb.Runner.Specs;

/// <summary>The analyses and tests that a spec names, and those that they need or bring.</summary>
internal sealed class AnalysisList
{
    private const string ByDefault = "summary";

    private readonly Registry _registry;
    private readonly Problems _problems;
    private readonly List<Entry> _named = [];
    private readonly Dictionary<Analysis, Entry> _added = [];

    public AnalysisList(SpecNode.Mapping root, Registry registry, Problems problems)
    {
        _registry = registry;
        _problems = problems;
        var sections = root.Entries.Where(entry => entry.Key is SpecKeys.Analyses or SpecKeys.Tests).ToList();
        foreach (var section in sections)
        {
            foreach (var entry in ((SpecNode.Mapping)section.Value).Entries)
            {
                AddNamed(entry, section.Key);
            }
        }

        var namesNone = sections.TrueForAll(section => ((SpecNode.Mapping)section.Value).Entries.Count == 0);
        if (namesNone && Supply(ByDefault, "a spec with no analyses", root.Place) is { } summary)
        {
            _named.Add(summary);
        }
    }

    /// <summary>The steps that the spec names properly.</summary>
    public IEnumerable<Analysis> Named => _named.Select(entry => entry.Step);

    /// <summary>Every step that any cell has so far, even if its options are unsound.</summary>
    public IEnumerable<Analysis> All => Named.Union(_added.Keys);

    public static string NeedsCommunities(Step step) =>
        $"{step.Name} needs communities; add 'data' for a census, or 'model' to simulate them";

    public Entry EntryOf(Analysis step) => _named.Find(entry => entry.Step == step) ?? _added[step];

    /// <summary>The steps of one cell, each after its inputs.</summary>
    public List<Entry> Complete(DatasetShape shape, Func<Entry, bool> isTest)
    {
        var source = shape.Source;
        // What is added here is looked at in its turn.
        var chosen = _named.ToList();
        for (var index = 0; index < chosen.Count; index++)
        {
            var (step, _, node) = chosen[index];
            var hasTest = chosen.Exists(each => isTest(each));
            var needed = step.Inputs.Where(input => input.Kind != InputKind.EachTest || !hasTest);
            var names = needed.Select(input => input.Step).OfType<string>().Concat(step.Brings(source)).ToList();
            if (shape.IsRepeated && isTest(chosen[index]))
            {
                names.Add(PowerStep.TableName);
            }

            foreach (var name in names)
            {
                if (!chosen.Exists(each => each.Step.Name == name) && Supply(name, step.Name, node.Place) is { } added)
                {
                    chosen.Add(added);
                }
            }

            if (source == SourceKind.None && step.ReadsSamples)
            {
                _problems.Add(node.Place, NeedsCommunities(step));
            }
        }

        return InputOrder.Sort(chosen, isTest, _problems);
    }

    private static string SectionOf(Analysis step) => step.IsTest ? SpecKeys.Tests : SpecKeys.Analyses;

    private static bool Suits(Analysis step, string section) =>
        section == SpecKeys.Tests ? step.MayBeUnderTests : !step.IsTest;

    private Analysis? Find(string name) => _registry.All.OfType<Analysis>().FirstOrDefault(each => each.Name == name);

    private void AddNamed(SpecNode.Entry entry, string section)
    {
        if (OwnSteps.IsOne(entry, Find(entry.Key)))
        {
            if (OwnSteps.Read(entry, section, _registry, _problems) is { } own)
            {
                _named.Add(new Entry(own, $"{section}.{own.Name}", entry.Value));
            }
        }
        else if (Find(entry.Key) is not { } step)
        {
            var kind = section == SpecKeys.Tests ? "test" : "analysis";
            var names = _registry.All.OfType<Analysis>().Where(each => Suits(each, section)).Select(each => each.Name);
            var isPreparation = _registry.In(Section.Prepare).Any(each => each.Name == entry.Key);
            var hint = isPreparation ? $"it goes under {Preparation.Key}" : Spelling.Hint(entry.Key, names);
            hint = (entry.Value as SpecNode.Mapping)?["script"] is null ? hint : "for a script, add type: command";
            _problems.Add(entry.Place, $"unknown {kind} '{SafeText.Shortened(entry.Key)}'; {hint}");
        }
        else if (!Suits(step, section))
        {
            _problems.Add(entry.Place, $"'{step.Name}' goes under {SectionOf(step)}");
        }
        else if (Named.Contains(step))
        {
            _problems.Add(entry.Place, $"'{step.Name}' is listed twice; keep one");
        }
        else
        {
            _named.Add(new Entry(step, $"{section}.{step.Name}", entry.Value));
        }
    }

    // A step that the spec does not name, with its defaults.
    private Entry? Supply(string name, string user, Place place)
    {
        if (Find(name) is not { } step)
        {
            _problems.Add(
                place,
                $"{user} needs the analysis '{name}', but there is none of that name; pass the --plugin that has it"
            );
            return null;
        }

        _added.TryAdd(step, new Entry(step, $"{SectionOf(step)}.{name}", new SpecNode.Mapping(place, [])));
        return _added[step];
    }

    /// <summary>A step, with its path and its options in the spec.</summary>
    public sealed record Entry(Analysis Step, string Path, SpecNode Node)
    {
        public bool IsUnderTests => Path.StartsWith(SpecKeys.Tests, StringComparison.Ordinal);
    }
}
