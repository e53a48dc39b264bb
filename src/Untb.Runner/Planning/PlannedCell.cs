using Untb.Runner.Contract;
using Untb.Runner.Specs;

namespace Untb.Runner.Planning;

/// <summary>The nodes that one cell has been given so far.</summary>
internal sealed class PlannedCell(Cell cell)
{
    private readonly List<(string Analysis, string? Test, Node Node)> _nodes = [];

    public Cell Cell => cell;

    /// <summary>The nodes that hold its samples: one for a census, or one for each block of replicates.</summary>
    public List<Node> Samples { get; } = [];

    public void Record(string analysis, string? test, Node node) => _nodes.Add((analysis, test, node));

    /// <summary>The nodes that an analysis reads.</summary>
    /// <param name="analysis">The reader.</param>
    /// <param name="test">The test that this run of it is about, if it runs for each.</param>
    public List<Node> InputsOf(Analysis analysis, string? test) =>
        [
            .. analysis.Inputs.SelectMany(input => input.Kind switch
            {
                InputKind.Samples => Samples,
                InputKind.EachTest => NodesOf(test!, test: null),
                InputKind.StepForEachTest => NodesOf(input.Step!, test),
                _ => NodesOf(input.Step!, test: null),
            }),
        ];

    // Of an analysis that runs for each test, the nodes of the test named, or else of the first.
    private List<Node> NodesOf(string analysis, string? test)
    {
        var own = _nodes.FindAll(each => each.Analysis == analysis);
        test ??= own.FirstOrDefault().Test;
        return [.. own.Where(each => each.Test == test).Select(each => each.Node)];
    }
}
