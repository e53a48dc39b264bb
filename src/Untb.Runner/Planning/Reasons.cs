using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Planning;

/// <summary>Why a step that is not in the cache would run, by comparison with the spec's last run.</summary>
internal sealed class Reasons(IReadOnlyList<PastStep> past, IReadOnlySet<Node> pending, Func<Node, bool> isDamaged)
{
    private const string BlockWord = "replicates ";

    private readonly HashSet<string> _keys = [.. past.Select(step => step.Key)];
    private readonly HashSet<string> _steps = [.. past.Select(step => step.Step)];
    private readonly Dictionary<(string, string), PastStep> _byPlace = Index(past, step => step.Where);
    private readonly Dictionary<(string, string), PastStep> _byCell = Index(past, step => CellOf(step.Where));

    public string For(Plan.Placement placement) => Damaged(placement.Node) ?? NeverRun() ?? Change(placement);

    private string Change(Plan.Placement placement)
    {
        var now = PastStep.Of(placement);
        var before = _byCell.GetValueOrDefault((now.Step, CellOf(now.Where)));
        return Lost(now)
            ?? NewStep(now)
            ?? NewCell(before)
            ?? NewVersion(before!, now)
            ?? NewSeed(before!, now)
            ?? NewOptions(before!, placement.Node)
            ?? NewReplicates(now)
            ?? NewInput(placement.Node);
    }

    private static Dictionary<(string, string), PastStep> Index(
        IReadOnlyList<PastStep> steps,
        Func<PastStep, string> place
    ) => steps.DistinctBy(step => (step.Step, place(step))).ToDictionary(step => (step.Step, place(step)));

    private static string CellOf(string where)
    {
        var block = where.LastIndexOf(BlockWord, StringComparison.Ordinal);
        return block < 0 ? where : where[..block];
    }

    private static string? NewCell(PastStep? before) => before is null ? "a new cell of the grid" : null;

    private static string? NewVersion(PastStep before, PastStep now) =>
        before.Revision == now.Revision ? null : $"the step's version changed from {before.Revision} to {now.Revision}";

    private static string? NewSeed(PastStep before, PastStep now) =>
        before.Seed == now.Seed || before.Seed.Length == 0 || now.Seed.Length == 0
            ? null
            : $"seed changed from {before.Seed} to {now.Seed}";

    private static string? NewOptions(PastStep before, Node node)
    {
        var prefix = node.Step is Analysis or Preparation ? $"{node.Step.Name}." : "";
        string[] hidden = [ModelStep.First.Name, ModelStep.Count.Name, SweepAnalysis.Positions.Name];
        var changes = Changes(OptionsJson.Read(before.Options).Without(hidden), node.Options.Without(hidden), prefix);
        if (changes.Count == 0)
        {
            return null;
        }

        return node.Step is IDataStep ? "the data changed" : string.Join("; ", changes);
    }

    private static List<string> Changes(Options before, Options now, string prefix)
    {
        static string Show(Options options, string key) =>
            options.Entries.TryGetValue(key, out var value) ? OptionsJson.Write(value).Trim('"') : "unset";

        List<string> changes = [];
        foreach (var key in before.Entries.Keys.Union(now.Entries.Keys))
        {
            var old = Show(before, key);
            var current = Show(now, key);
            if (before.Group(key) is { } oldGroup && now.Group(key) is { } newGroup)
            {
                changes.AddRange(Changes(oldGroup, newGroup, $"{prefix}{key}."));
            }
            else if (old != current)
            {
                var values = old.Length + current.Length > 60 ? "" : $" from {old} to {current}";
                changes.Add($"{prefix}{key} changed{values}");
            }
        }

        return changes;
    }

    private string? Damaged(Node node) => isDamaged(node) ? "its cache entry is damaged" : null;

    private string? NeverRun() => past.Count == 0 ? "the spec has not been run with this cache" : null;

    private string? Lost(PastStep now) =>
        _keys.Contains(now.Key) ? "the last run did not finish it, or its entry was removed" : null;

    private string? NewStep(PastStep now) => _steps.Contains(now.Step) ? null : "the step is new to the spec";

    private string? NewReplicates(PastStep now) =>
        _byPlace.ContainsKey((now.Step, now.Where)) ? null : "the number of replicates changed";

    private string NewInput(Node node) =>
        node.Inputs.FirstOrDefault(pending.Contains) is { } input
            ? $"its input {input.Step.Name} would run"
            : "its inputs changed";
}
