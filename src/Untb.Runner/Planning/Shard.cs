using Untb.Runner.Contract;

namespace Untb.Runner.Planning;

/// <summary>One of several machines' shares of a plan. Together they compute all of it.</summary>
internal readonly record struct Shard(int Number, int Count)
{
    public static Shard Parse(string text) =>
        text.Split('/') is [var left, var right]
        && int.TryParse(left, out var number)
        && int.TryParse(right, out var count)
        && number >= 1
        && number <= count
            ? new Shard(number, count)
            : throw new UserException($"--shard {text}: write it as i/n, with i from 1 to n, such as --shard 2/4");

    /// <summary>Deals out the groups of steps that depend on one another. A census goes to whoever needs it.</summary>
    public IReadOnlyList<Node> Select(IReadOnlyList<Node> nodes)
    {
        // What reads the finished tables waits for the run that has every share.
        var work = nodes.Where(node => node.Step is not (IDataStep or { Scope: Scope.Run })).ToList();
        var leaders = work.ToDictionary(node => node, node => node);
        Node Leader(Node node)
        {
            while (leaders[node] != node)
            {
                node = leaders[node] = leaders[leaders[node]];
            }

            return node;
        }

        foreach (var node in work)
        {
            foreach (var input in node.Inputs.Where(leaders.ContainsKey))
            {
                leaders[Leader(input)] = Leader(node);
            }
        }

        var (number, count) = this;
        var mine = work.GroupBy(Leader)
            .Where((_, index) => index % count == number - 1)
            .SelectMany(group => group)
            .SelectMany(node => node.Inputs.Append(node))
            .ToHashSet();
        return [.. nodes.Where(mine.Contains)];
    }
}
