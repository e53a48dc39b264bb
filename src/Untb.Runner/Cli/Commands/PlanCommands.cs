using System.CommandLine;
using System.Text.Json.Nodes;
using Untb.Runner.Planning;
using Untb.Runner.Running;
using Untb.Runner.Specs;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Cli.Commands;

/// <summary>`plan` and `check`, which compute and write nothing. They accept `run`'s arguments, so that one can stand in for it.</summary>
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
            RunCommand.Out,
            Flags.Cache,
            .. Flags.ForSpecs,
            .. Flags.ForComputing,
            Flags.Format,
            ExecutorFlags.Executor,
        ];

    public static Verb Plan() =>
        new("plan", "Says what would be computed, and why.", Explain, [.. Shared, Graph, Flags.Shard]);

    public static Verb Check() => new("check", "Checks specs, their profiles and their data.", Validate, Shared);

    private static Plan Compile(Invocation invocation, SpecRequest request, bool checkProfiles)
    {
        var specs = SpecSet.Load(invocation.Get(Flags.Specs), request, checkProfiles);
        Announcement.Make(specs, invocation.Log);
        return Planner.Compile(specs.Specs);
    }

    private static int Validate(Invocation invocation)
    {
        var table = new Table(Checked);
        var request = invocation.Request with { IsStrict = true };
        foreach (var (spec, placements) in Compile(invocation, request, request.Variant.Length == 0).Parts)
        {
            table.Add(spec.Name, "ok", spec.Cells.Count, placements.DistinctBy(placement => placement.Node).Count());
        }

        TablePrinter.Print(invocation.Terminal, invocation.Format, table);
        return ExitCodes.Success;
    }

    private static int Explain(Invocation invocation)
    {
        var plan = Compile(invocation, invocation.Request, checkProfiles: false);
        var cache = new Cache(invocation.Get(Flags.Cache)!);
        var wanted = (
            invocation.Get(Flags.Shard) is { } shard ? Shard.Parse(shard).Select(plan.Nodes) : plan.Nodes
        ).ToHashSet();
        var pending = wanted.Where(node => !cache.Has(node.Key)).ToHashSet();
        if (invocation.Get(Graph))
        {
            Mermaid.Lines(plan, pending).ToList().ForEach(invocation.Terminal.Print);
            return ExitCodes.Success;
        }

        var table = new Table(Steps);
        HashSet<Node> seen = [];
        foreach (var (spec, placements) in plan.Parts)
        {
            var reasons = new Reasons(new RunHistory(cache).LastRunOf(spec), pending, node =>
                File.Exists(cache.PathOf(node.Key))
            );
            foreach (
                var same in placements
                    .Where(each => wanted.Contains(each.Node) && seen.Add(each.Node))
                    .GroupBy(each => (each.Node.Step.Name, Why: pending.Contains(each.Node) ? reasons.For(each) : null))
            )
            {
                var (count, why) = (same.Count(), same.Key.Why);
                table.Add(
                    spec.Name,
                    same.Key.Name,
                    why is null ? 0 : count,
                    why is null ? count : 0,
                    why,
                    why is null ? null : same.First().Where
                );
            }
        }

        if (invocation.Format == TablePrinter.Json)
        {
            TablePrinter.Print(
                invocation.Terminal,
                new JsonObject
                {
                    ["steps"] = new JsonObject
                    {
                        ["computed"] = pending.Count,
                        ["cached"] = wanted.Count - pending.Count,
                    },
                    ["plan"] = new JsonArray([.. table.Rows.Select(TablePrinter.ToJson)]),
                }
            );
        }
        else
        {
            TablePrinter.Print(invocation.Terminal, invocation.Format, table);
            invocation.Terminal.Output.Write(
                invocation.Format == TablePrinter.Csv
                    ? ""
                    : $"\n{pending.Count:n0} steps to compute, {wanted.Count - pending.Count:n0} cached.\n"
            );
        }

        return ExitCodes.Success;
    }
}
