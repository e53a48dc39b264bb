using Untb.Runner.Contract;
using Entry = Untb.Runner.Specs.AnalysisList.Entry;

namespace Untb.Runner.Specs;

/// <summary>Sorts a cell's analyses so that each follows its inputs, and reports inputs that cannot be had.</summary>
internal sealed class InputOrder(List<Entry> entries, Func<Entry, bool> isTest, Problems problems)
{
    private readonly Dictionary<Entry, int> _depths = [];
    private readonly List<Entry> _path = [];

    /// <summary>Steps that do not depend on one another keep the order of the spec.</summary>
    public static List<Entry> Sort(List<Entry> entries, Func<Entry, bool> isTest, Problems problems) =>
        [.. entries.OrderBy(new InputOrder(entries, isTest, problems).DepthOf)];

    // The length of the longest chain of analyses that leads to this one.
    private int DepthOf(Entry entry)
    {
        if (_depths.TryGetValue(entry, out var depth))
        {
            return depth;
        }

        if (_path.Contains(entry))
        {
            var circle = _path.SkipWhile(each => each != entry).Append(entry).Select(each => each.Step.Name);
            problems.Add(entry.Node.Place, $"{string.Join(" needs ", circle)}, which is a circle; mend the plug-in");
            return 0;
        }

        _path.Add(entry);
        foreach (var supplier in entry.Step.Inputs.SelectMany(input => SuppliersOf(input, entry)))
        {
            depth = Math.Max(depth, DepthOf(supplier) + 1);
            if (supplier.Step.Scope > Scope.Cell)
            {
                problems.Add(
                    entry.Node.Place,
                    $"{entry.Step.Name} needs {supplier.Step.Name}, whose rows belong to no one cell of the grid; "
                        + "mend the plug-in"
                );
            }
            else if (supplier.Step.IsUsers && !entry.Step.IsPlugin && !isTest(supplier))
            {
                var owner = supplier.Step.IsPlugin ? "plug-in" : "script";
                problems.Add(
                    entry.Node.Place,
                    $"{entry.Step.Name} needs untb's own {supplier.Step.Name}, which a {owner} replaces; "
                        + $"rename the {owner}'s step"
                );
            }
        }

        _path.Remove(entry);
        return _depths[entry] = depth;
    }

    private List<Entry> SuppliersOf(Input input, Entry reader)
    {
        if (input.Kind != InputKind.EachTest)
        {
            return entries.FindAll(each => each.Step.Name == input.Step);
        }

        var tests = entries.FindAll(each => isTest(each));
        if (tests.Count == 0)
        {
            problems.Add(reader.Node.Place, $"{reader.Step.Name} needs a test; name one under tests");
        }

        return tests;
    }
}
