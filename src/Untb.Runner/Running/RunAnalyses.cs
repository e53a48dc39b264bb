using Untb.Runner.Contract;
using Untb.Runner.Execution;
using Untb.Runner.Planning;
using Untb.Runner.Reports;
using Untb.Runner.Steps.Scripts;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Running;

/// <summary>Computes the steps that read a spec's finished tables. They run last, and on this machine.</summary>
internal sealed class RunAnalyses(Plan plan, IStore store, Registry registry, int jobs)
{
    public static bool IsOne(Node node) => node.Step.Scope == Scope.Run;

    /// <summary>Computes those of the pending steps whose inputs all succeeded.</summary>
    public void Run(IEnumerable<Node> pending, Tally tally, CancellationToken cancellation)
    {
        var ready = pending.Where(node => IsOne(node) && !node.Inputs.Any(tally.Unfinished.Contains)).ToList();
        if (ready.Count > 0)
        {
            new LocalExecutor(store, registry, jobs) { TablesFor = TablesFor }.Run(ready, tally, cancellation);
        }
    }

    private List<Table> TablesFor(Node reader)
    {
        var part = plan.Parts.First(each => each.Placements.Any(placement => placement.Node == reader));
        var earlier = part with { Placements = [.. part.Placements.Where(each => !IsOne(each.Node))] };
        var assembly = new TableAssembly(earlier, store, unfinished: new HashSet<Node>());
        var named = reader.Options.Find(CommandAnalysisType.TablesRead);
        var overview = named?.Contains(Overview.Name) == false ? null : part.Spec.Overview;

        // The overview may draw on any table.
        var needed = overview is null && named is not null ? assembly.Names.Intersect(named) : assembly.Names;
        var tables = needed.ToDictionary(name => name, assembly.Gather);
        if (overview is not null)
        {
            var stored = tables.Values.Select(table => new StoredTable(Naming.Publish(table), table.RowCount)).ToList();
            var results = part.Spec.ResultsOf(stored, name => tables[name]);
            tables[Overview.Name] = overview.Fill(assembly.Censuses(), results);
        }

        Table Published(string name) =>
            tables.TryGetValue(name, out var table) ? Naming.Publish(table) : new Table(new TableSchema(name, "", []));
        return [.. (named?.Distinct() ?? tables.Keys).Select(Published)];
    }
}
