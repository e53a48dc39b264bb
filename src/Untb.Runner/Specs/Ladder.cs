using Untb.Runner.Tables;

namespace Untb.Runner.Specs;

/// <summary>
/// An axis whose values differ with the record of an earlier one. It has them all, and cells skip the rest.
/// </summary>
internal sealed class Ladder
{
    private readonly int _parent;
    private readonly int _axis;
    private readonly List<HashSet<Value>> _allowed;

    /// <param name="parent">The position in the grid of the axis of records.</param>
    /// <param name="axis">Its own position.</param>
    /// <param name="byRecord">Each record's plain values.</param>
    public Ladder(int parent, int axis, IReadOnlyList<IReadOnlyList<SpecNode>> byRecord)
    {
        _parent = parent;
        _axis = axis;
        _allowed = [.. byRecord.Select(values => values.Select(ValueOf).ToHashSet())];
        Values = [.. byRecord.SelectMany(values => values).DistinctBy(ValueOf).OrderBy(node => ValueOf(node).Real)];
    }

    /// <summary>Every record's values, numbers in ascending order.</summary>
    public IReadOnlyList<SpecNode> Values { get; }

    public bool Allows(int[] cell) => _allowed[cell[_parent]].Contains(ValueOf(Values[cell[_axis]]));

    private static Value ValueOf(SpecNode node)
    {
        var text = ((SpecNode.Scalar)node).Text;
        return NumberText.TryParse(text, out var number) ? number : (Value)text;
    }
}
