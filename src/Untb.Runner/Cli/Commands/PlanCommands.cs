using System.CommandLine;
using System.Text.Json.Nodes;
using Untb.Runner.Planning;
using Untb.Runner.Running;
using Untb.Runner.Specs;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Cli.Commands;

/// <summary>
/// `plan` and `check`, which compute and write nothing. They accept `run`'s arguments, so that one can stand in for it.
/// </summary>
internal static class PlanCommands
{
    private static readonly Option<bool> Graph = Flags.Switch("--graph", "Prints the DAG as a Mermaid flowchart.");

    private static readonly TableSchema Steps = new(
        "plan",
        "",
        [
            Column.Text("spec", ""),
            Column.Text("step", ""),
            Column.Integer("compute", ""),
            Column.Integer("cached", ""),
            Column.Text("why", ""),
            Column.Text("first", ""),
        ]
    );

    private static readonly TableSchema Checked = new(
        "check",
        "",
        [Column.Text("spec", ""), Column.Text("status", ""), Column.Integer("cells", ""), Column.Integer("steps", "")]
    );

    private static Symbol[] Shared =>
        [
            Flags.Specs,
            Flags.Out,
            Flags.Cache,
            .. Flags.ForSpecs,
            .. Flags.ForComputing,
            Flags.Format,
            ExecutorFlags.Executor,
        ];

    public static Verb Plan() =>
        new("plan", "Says what would be computed, and why.", Explain, [.. Shared, Graph, Flags.Shard, Flags.Force]);

    public static Verb Check() => new("check", "Checks specs, their profiles and their data.", Validate, Shared);

    private static (Plan Plan, IReadOnlyList<WaitingSpec> Waiting) Compile(
        Invocation invocation,
        SpecRequest request,
        bool checkProfiles
    )
    {
        var specs = SpecSet.Load(invocation.Get(Flags.Specs), request, checkProfiles);
        Announcement.Make(specs, invocation.Log);
        return (Planner.Compile(specs.Specs), specs.Waiting);
    }

    private static int Validate(Invocation invocation)
    {
        var table = new Table(Checked);
        var request = invocation.Request with { IsStrict = true };
        var (plan, waiting) = Compile(invocation, request, request.Variant.Length == 0);
        foreach (var (spec, placements) in plan.Parts)
        {
            table.Add(spec.Name, "ok", spec.Cells.Count, placements.DistinctBy(placement => placement.Node).Count());
        }

        foreach (var spec in waiting)
        {
            table.Add(spec.Source.Name, $"ok so far; it {spec.Reason}", Value.Missing, Value.Missing);
        }

        TablePrinter.Print(invocation.Terminal, invocation.Format, table);
        return ExitCodes.Success;
    }

    private static int Explain(Invocation invocation)
    {
        var (plan, waiting) = Compile(invocation, invocation.Request, checkProfiles: false);
        var cache = new Cache(invocation.Get(Flags.Cache)!);
        var shard = invocation.Get(Flags.Shard);
        var wanted = shard is null ? plan.Nodes : Shard.Parse(shard).Select(plan.Nodes);
        var forced = Forcing.Select(plan, invocation.Forced);
        var pending = wanted.Where(node => forced.Contains(node) || !cache.Has(node.Key)).ToHashSet();
        var terminal = invocation.Terminal;
        if (invocation.Get(Graph))
        {
            terminal.Print(Mermaid.Lines(plan, pending, waiting));
            return ExitCodes.Success;
        }

        var table = Tabulate(plan, wanted, pending, cache);
        foreach (var spec in waiting)
        {
            table.Add(spec.Source.Name, "(later)", Value.Missing, Value.Missing, spec.Reason, Value.Missing);
        }

        var cached = wanted.Count - pending.Count;
        if (invocation.Format == TablePrinter.Json)
        {
            var steps = new JsonObject { ["computed"] = pending.Count, ["cached"] = cached };
            var rows = new JsonArray([.. table.Rows.Select(TablePrinter.ToJson)]);
            TablePrinter.Print(terminal, new JsonObject { ["steps"] = steps, ["plan"] = rows });
            return ExitCodes.Success;
        }

        TablePrinter.Print(terminal, invocation.Format, table);
        if (invocation.Format == TablePrinter.Aligned)
        {
            var later = waiting.Count == 0 ? "" : $" Then {Plural.Of(waiting.Count, "more spec")}, in the order shown.";
            terminal.Print(["", $"{Plural.Of(pending.Count, "step")} to compute, {cached:n0} cached.{later}"]);
        }

        return ExitCodes.Success;
    }

    // A row for each spec, step and reason. A step that specs share counts for the first.
    private static Table Tabulate(Plan plan, IReadOnlyList<Node> wanted, HashSet<Node> pending, Cache cache)
    {
        var table = new Table(Steps);
        var history = new RunHistory(cache);
        var unlisted = wanted.ToHashSet();
        foreach (var (spec, placements) in plan.Parts)
        {
            var reasons = new Reasons(history.LastRunOf(spec), pending, node => File.Exists(cache.PathOf(node.Key)));
            string Reason(Plan.Placement each) => cache.Has(each.Node.Key) ? Flags.Force.Name : reasons.For(each);
            string? Why(Plan.Placement each) => pending.Contains(each.Node) ? Reason(each) : null;

            var own = placements.Where(each => unlisted.Remove(each.Node)).ToList();
            foreach (var same in own.GroupBy(each => (each.Node.Step.Name, Why: Why(each))))
            {
                if (same.Key.Why is null)
                {
                    table.Add(spec.Name, same.Key.Name, 0, same.Count(), Value.Missing, Value.Missing);
                }
                else
                {
                    table.Add(spec.Name, same.Key.Name, same.Count(), 0, same.Key.Why, same.First().Where);
                }
            }
        }

        return table;
    }
}
