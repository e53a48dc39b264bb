using System.Runtime.InteropServices;
using Untb.Models.Randomness;

namespace Untb.Models.Metacommunities;

/// <summary>A pool whose species are revealed, and numbered, as immigrants first belong to them.</summary>
internal sealed class RevealedPool(IStick stick) : ISpeciesPool
{
    private readonly List<double> _cumulative = [];
    private double _unseen = 1;

    public long DrawImmigrant(RandomSource random)
    {
        var position = random.NextDouble();
        if (position < 1 - _unseen)
        {
            var found = CollectionsMarshal.AsSpan(_cumulative).BinarySearch(position);
            return found < 0 ? ~found : found;
        }

        _unseen *= 1 - stick.Break(random);
        _cumulative.Add(1 - _unseen);
        return _cumulative.Count - 1;
    }
}
