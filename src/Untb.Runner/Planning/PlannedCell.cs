using Untb.Runner.Specs;

namespace Untb.Runner.Planning;

/// <summary>The nodes that one cell's analyses have been given so far.</summary>
internal sealed class PlannedCell(Cell cell)
{
    private readonly List<(string Analysis, string? Test, Node Node)> _nodes = [];

    public Cell Cell => cell;

    /// <summary>Its census, or its blocks of replicates.</summary>
    public List<Node> Sources { get; } = [];

    public void Record(string analysis, string? test, Node node) => _nodes.Add((analysis, test, node));

    /// <summary>
    /// An analysis's nodes. Of one that runs for each test, those of the test named, or else of the first.
    /// </summary>
    public List<Node> NodesOf(string analysis, string? test = null)
    {
        var own = _nodes.FindAll(each => each.Analysis == analysis);
        test ??= own.FirstOrDefault().Test;
        return [.. own.Where(each => each.Test == test).Select(each => each.Node)];
    }
}
