using System.Runtime.InteropServices;
using Untb.Models.Randomness;

namespace Untb.Models.Metacommunities;

/// <summary>One realised metacommunity, whose species are revealed and numbered as they are needed.</summary>
internal sealed class SpeciesPool(IStick stick, RandomSource stream)
{
    private const int Buckets = 4096;

    private readonly List<double> _breaks = [];

    // The share of the pool that belongs to each species and all later ones.
    private readonly List<double> _tails = [1];

    // For each equal part of the pool, 1 more than the species at which a search starts; 0 until it is needed.
    private int[]? _guides;

    public int Revealed => _breaks.Count;

    /// <summary>The share of the species not yet revealed.</summary>
    public double Unseen => _tails[^1];

    /// <summary>A species' share of the pool, for a revealed species or the next one.</summary>
    public double Share(int species) => Break(species) * _tails[species];

    /// <summary>A species' share of what it and the later ones hold, for a revealed species or the next one.</summary>
    public double Break(int species)
    {
        if (species == Revealed)
        {
            _breaks.Add(stick.Break(stream));
            _tails.Add(Unseen * (1 - _breaks[^1]));
        }

        return _breaks[species];
    }

    /// <summary>The species of one immigrant, given that it is number <paramref name="from"/> or later.</summary>
    public int DrawImmigrant(RandomSource random, int from = 0)
    {
        var tails = CollectionsMarshal.AsSpan(_tails);
        var position = random.NextDouble() * tails[from];
        if (position < tails[^1])
        {
            Break(Revealed);
            return Revealed - 1;
        }

        var bucket = (int)(position * Buckets);
        if (bucket == 0)
        {
            return from + Multinomial.Find(tails[from..], position);
        }

        ref var guide = ref (_guides ??= new int[Buckets])[bucket];
        if (guide == 0)
        {
            guide = 1 + Multinomial.Find(tails, (bucket + 1.0) / Buckets);
        }

        var species = guide - 1;
        while (tails[species + 1] > position)
        {
            species++;
        }

        return species;
    }

    /// <summary>Reveals the whole of a finite pool.</summary>
    public void RevealAll()
    {
        while (Unseen > 0)
        {
            Break(Revealed);
        }
    }
}
