using Untb.Models.Randomness;

namespace Untb.Models.Metacommunities;

/// <summary>
/// One realised metacommunity, from which one site after another takes species in a size-biased order of its own.
/// A species keeps the number that it got when a site first met it.
/// </summary>
/// <param name="stick">The species that no site has met yet.</param>
/// <param name="stream">The stream that breaks the stick.</param>
internal sealed class SharedPool(IStick stick, RandomSource stream)
{
    // The shares of the species that earlier sites have met and the present one has not.
    private readonly WeightTree _known = new();
    private readonly List<(int Species, double Share)> _taken = [];
    private double _unseen = 1;
    private int _revealed;

    /// <summary>Takes one of the species that are left, in proportion to their shares.</summary>
    /// <returns>Its number, and its share of what was left, as <see cref="IStick.Break"/> gives it.</returns>
    public (int Species, double Break) Take(RandomSource random)
    {
        var position = random.NextDouble() * (_known.Total + _unseen);
        var (species, share) = position < _known.Total ? TakeKnown(position) : Reveal();

        // A vanishingly rare species is never met again, so it needs no room.
        if (share > 0)
        {
            _taken.Add((species, share));
        }

        var rest = _known.Total + _unseen;
        return (species, rest > 0 ? share / (share + rest) : 1);
    }

    /// <summary>Puts back every species that was taken, for the next site.</summary>
    public void PutBack()
    {
        foreach (var (species, share) in _taken)
        {
            _known[species] = share;
        }

        _taken.Clear();
    }

    private (int Species, double Share) TakeKnown(double position)
    {
        var species = _known.Find(position);
        var share = _known[species];
        _known[species] = 0;
        return (species, share);
    }

    // The stick is in size-biased order, so its next species is a size-biased pick from the unseen.
    private (int Species, double Share) Reveal()
    {
        var broken = stick.Break(stream);
        var share = broken * _unseen;
        _unseen *= 1 - broken;
        return (checked(_revealed++), share);
    }
}
