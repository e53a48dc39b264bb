using Untb.Runner.Contract;

namespace Untb.Runner.Specs;

/// <summary>The ways to write `prepare`, `analyses` and `tests`: a name, a map of steps, or a list of either.</summary>
internal static class StepList
{
    /// <summary>Each step in order, with the map of its options or a reference to one.</summary>
    public static IEnumerable<SpecNode.Entry> Entries(SpecNode node) =>
        node switch
        {
            SpecNode.Mapping map => map.Entries.Select(WithOptions),
            SpecNode.Sequence list => list.Items.SelectMany(Entries),
            SpecNode.Scalar { IsNull: false } name =>
                [new(name.Text, name.Place, new SpecNode.Mapping(name.Place, []))],
            _ => [],
        };

    /// <summary>The spec with these sections as maps, so that a profile or `--set` can reach into them.</summary>
    public static SpecNode.Mapping AsMaps(SpecNode.Mapping root, Problems problems)
    {
        foreach (var section in root.Entries.Where(entry => entry.Key is SpecKeys.Analyses or SpecKeys.Tests).ToList())
        {
            OrderedDictionary<string, SpecNode.Entry> steps = [];
            foreach (var step in Entries(section.Value))
            {
                if (!steps.TryAdd(step.Key, step))
                {
                    problems.Add(step.Place, $"'{step.Key}' is listed twice; keep one");
                }
            }

            root = root.With(section with { Value = new SpecNode.Mapping(section.Value.Place, steps.Values) });
        }

        // A step may be applied twice, and the list may come from the grid. Then it stays as it is written.
        if (root.Find(Preparation.Key) is { Value: not SpecNode.Scalar { Text: ['$', ..] } } prepare)
        {
            var steps = Entries(prepare.Value).ToList();
            if (steps.DistinctBy(step => step.Key).Count() == steps.Count)
            {
                root = root.With(prepare with { Value = new SpecNode.Mapping(prepare.Value.Place, steps) });
            }
        }

        return root;
    }

    private static SpecNode.Entry WithOptions(SpecNode.Entry step) =>
        step.Value is SpecNode.Scalar { IsNull: true }
            ? step with { Value = new SpecNode.Mapping(step.Place, []) }
            : step;
}
