using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Specs;

/// <summary>
/// The analyses and tests that a spec names, with those that they need or bring, each after its inputs.
/// </summary>
internal static class AnalysisList
{
    private const string ByDefault = "summary";

    public static List<Entry> Read(SpecNode.Mapping root, SourceKind source, Registry registry, Problems problems)
    {
        var chosen = Named(root, registry, problems);

        // What is added here is looked at in its turn.
        for (var index = 0; index < chosen.Count; index++)
        {
            var (step, node) = chosen.GetAt(index);
            foreach (var name in Needs(step, chosen.Keys).Concat(step.Brings(source)))
            {
                chosen.TryAdd(registry.Get<Analysis>(name), new SpecNode.Mapping(node.Place, []));
            }

            if (source == SourceKind.None && step.ReadsSamples)
            {
                problems.Add(
                    node.Place,
                    $"{step.Name} needs communities; add 'data' for a census, or 'model' to simulate them"
                );
            }
        }

        var entries = chosen.Select(each => new Entry(each.Key, $"{SectionOf(each.Key)}.{each.Key.Name}", each.Value));
        return [.. entries.OrderBy(entry => Stage(entry.Step))];
    }

    private static OrderedDictionary<Analysis, SpecNode> Named(
        SpecNode.Mapping root,
        Registry registry,
        Problems problems
    )
    {
        OrderedDictionary<Analysis, SpecNode> chosen = [];
        var namesAny = false;
        foreach (var section in root.Entries.Where(entry => entry.Key is SpecKeys.Analyses or SpecKeys.Tests))
        {
            foreach (var entry in ((SpecNode.Mapping)section.Value).Entries)
            {
                namesAny = true;
                if (Find(entry, section.Key, registry, problems) is { } step)
                {
                    chosen.Add(step, entry.Value);
                }
            }
        }

        if (!namesAny)
        {
            chosen.Add(registry.Get<Analysis>(ByDefault), new SpecNode.Mapping(root.Place, []));
        }

        return chosen;
    }

    private static Analysis? Find(SpecNode.Entry entry, string section, Registry registry, Problems problems)
    {
        var known = registry.All.OfType<Analysis>().ToList();
        var step = known.Find(each => each.Name == entry.Key);
        if (step is null)
        {
            var kind = section == SpecKeys.Tests ? "test" : "analysis";
            var names = known.Where(each => SectionOf(each) == section).Select(each => each.Name);
            var hint = Spelling.Hint(entry.Key, names);
            problems.Add(entry.Place, $"unknown {kind} '{SafeText.Shortened(entry.Key)}'; {hint}");
            return null;
        }

        if (SectionOf(step) != section)
        {
            problems.Add(entry.Place, $"'{step.Name}' goes under {SectionOf(step)}");
            return null;
        }

        return step;
    }

    private static IReadOnlyList<string> Needs(Analysis step, IEnumerable<Analysis> chosen) =>
        step switch
        {
            CellAnalysis { IsPerTest: true } when chosen.Any(each => each.HasPower) => [],
            CellAnalysis cell => cell.Needs,
            SweepAnalysis sweep => [sweep.Needs],
            _ => [],
        };

    private static int Stage(Analysis step) =>
        step switch
        {
            SweepAnalysis => 2,
            CellAnalysis { Needs.Count: > 0 } => 1,
            _ => 0,
        };

    private static string SectionOf(Analysis step) => step.IsTest ? SpecKeys.Tests : SpecKeys.Analyses;

    /// <summary>A step, with its path and its options in the spec.</summary>
    public sealed record Entry(Analysis Step, string Path, SpecNode Node);
}
