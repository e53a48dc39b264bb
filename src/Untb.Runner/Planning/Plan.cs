using Untb.Runner.Contract;
using Untb.Runner.Specs;
using Untb.Runner.Tables;

namespace Untb.Runner.Planning;

/// <summary>The DAG of some specs. What they have in common is in it once.</summary>
/// <param name="Nodes">Each after its inputs.</param>
/// <param name="Parts">Each spec's share.</param>
internal sealed record Plan(IReadOnlyList<Node> Nodes, IReadOnlyList<Plan.Part> Parts)
{
    /// <summary>A spec's nodes, in the order of its tables' rows.</summary>
    public sealed record Part(Spec Spec, IReadOnlyList<Placement> Placements)
    {
        /// <summary>The names of the steps and metacommunities whose versions decide a table.</summary>
        public HashSet<string> Upstream(string table)
        {
            if (Spec.DerivedTables.FirstOrDefault(each => each.Name == table) is { } derived)
            {
                return [.. derived.Sources.Select(each => each.Name).Where(derived.Sql.Mentions).SelectMany(Upstream)];
            }

            var isJoined = table == Spec.Overview?.Schema.Name;
            bool Writes(Step step) => isJoined || step.PublishedTables.Any(schema => schema.Name == table);
            var writers = Spec.Steps.Where(Writes).Select(step => step.Id).ToList();
            var nodes = Placements.Select(each => each.Node).ToHashSet();
            nodes.RemoveWhere(node => !writers.Contains(node.Step.Name));
            Queue<Node> waiting = new(nodes);
            while (waiting.TryDequeue(out var node))
            {
                foreach (var input in node.Inputs.Where(nodes.Add))
                {
                    waiting.Enqueue(input);
                }
            }

            return [.. nodes.SelectMany(node => ModelSource.NamesIn(node.Options).Append(node.Step.Name))];
        }
    }

    /// <summary>A node, with the grid values that lead its rows in one spec, and its name there.</summary>
    public sealed record Placement(Node Node, IReadOnlyList<Label> Labels, string Where);
}
