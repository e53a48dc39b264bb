using System.Numerics;

namespace Untb.Models.Randomness;

/// <summary>
/// Draws items in proportion to weights that change, in logarithmic time. Each node is the sum of its two children,
/// worked out afresh at every change, so taking away a great weight leaves no rounding error among the small ones.
/// </summary>
internal sealed class WeightTree
{
    // The root is at 1, the children of a node at twice it and the next, and the weights fill the second half.
    private double[] _nodes = new double[2];

    public double Total => _nodes[1];

    private int Capacity => _nodes.Length / 2;

    /// <summary>The weight of an item, which is 0 until it is set. Items are numbered from 0.</summary>
    public double this[int item]
    {
        get => item < Capacity ? _nodes[Capacity + item] : 0;
        set
        {
            if (item >= Capacity)
            {
                Grow(item + 1);
            }

            _nodes[Capacity + item] = value;
            for (var node = (Capacity + item) / 2; node > 0; node /= 2)
            {
                AddUp(node);
            }
        }
    }

    /// <summary>The item at a position from 0 to <see cref="Total"/>. It is never one of weight 0.</summary>
    public int Find(double position)
    {
        var node = 1;
        while (node < Capacity)
        {
            node *= 2;

            // Rounding can carry a position past the last weight.
            if (position >= _nodes[node] && _nodes[node + 1] > 0)
            {
                position -= _nodes[node];
                node++;
            }
        }

        return node - Capacity;
    }

    private void AddUp(int node) => _nodes[node] = _nodes[2 * node] + _nodes[2 * node + 1];

    private void Grow(int items)
    {
        var weights = _nodes.AsSpan(Capacity);
        _nodes = new double[2 * BitOperations.RoundUpToPowerOf2((uint)items)];
        weights.CopyTo(_nodes.AsSpan(Capacity));
        for (var node = Capacity - 1; node > 0; node--)
        {
            AddUp(node);
        }
    }
}
