using Untb.Models.Communities;
using Untb.Models.Metacommunities;
using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>
/// Neutral drift forward in time (Hankin 2007, section 1.1). At each step some sites are drawn, with repeats, and each
/// is taken by a newcomer or by the offspring of another individual as it was before the step.
/// </summary>
public sealed class Drift
{
    private readonly long[] _sites;
    private readonly RandomSource _random;
    private readonly Func<long>? _immigrant;
    private readonly double _chance;
    private readonly int _founders;
    private long _speciations;
    private (int Site, long Species)[] _births = [];

    /// <summary>Starts from a community whose species are none of the metacommunity's.</summary>
    /// <param name="start">The first community.</param>
    /// <param name="chance">The chance of a newcomer: ν, or with a metacommunity m.</param>
    /// <param name="metacommunity">Where newcomers come from; without one, each is a new species.</param>
    /// <param name="random">The stream to draw from.</param>
    public Drift(Community start, double chance, Metacommunity? metacommunity, RandomSource random)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(start.Individuals, 2);
        _sites =
        [
            .. start.Abundances.ToArray().SelectMany((abundance, index) => Enumerable.Repeat(index + 1L, abundance)),
        ];
        _chance = chance;
        _random = random;
        _founders = start.Richness;
        if (metacommunity?.Realise(random) is { } pool)
        {
            _immigrant = () => _founders + 1 + pool.DrawImmigrant(random);
        }
    }

    /// <summary>Starts from a community that shares species with a census, from which the immigrants come.</summary>
    /// <param name="start">The first community.</param>
    /// <param name="m">The chance of an immigrant.</param>
    /// <param name="pool">The census.</param>
    /// <param name="founders">For each species of the census, its place in the first community from 0, or −1.</param>
    /// <param name="random">The stream to draw from.</param>
    internal Drift(Community start, double m, Community pool, IReadOnlyList<int> founders, RandomSource random)
        : this(start, m, metacommunity: null, random)
    {
        var counts = new WeightTree();
        for (var species = 0; species < pool.Richness; species++)
        {
            counts[species] = pool.Abundances[species];
        }

        _immigrant = () =>
        {
            var species = counts.Find(random.NextInt(pool.Individuals));
            return 1 + (founders[species] >= 0 ? founders[species] : _founders + species);
        };
    }

    /// <summary>The species at each site, numbered from 1.</summary>
    public ReadOnlySpan<long> Sites => _sites;

    /// <summary>
    /// Replaces everyone with a newcomer, which makes the community a random sample of the metacommunity.
    /// </summary>
    public void Recolonise()
    {
        foreach (ref var site in _sites.AsSpan())
        {
            site = Newcomer();
        }
    }

    /// <summary>Runs some steps, each of so many deaths.</summary>
    public void Advance(long steps, int deaths, CancellationToken cancellation = default)
    {
        if (_births.Length != deaths)
        {
            _births = new (int, long)[deaths];
        }

        for (; steps > 0; steps--)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (ref var birth in _births.AsSpan())
            {
                int site = _random.NextInt(_sites.Length),
                    parent = _random.NextInt(_sites.Length - 1);
                if (parent == site)
                {
                    parent = _sites.Length - 1;
                }

                birth = (site, _random.NextDouble() < _chance ? Newcomer() : _sites[parent]);
            }

            foreach (var (site, species) in _births)
            {
                _sites[site] = species;
            }
        }
    }

    /// <summary>Each living species' abundance, in order of number.</summary>
    public IReadOnlyList<KeyValuePair<long, int>> Abundances() =>
        [.. _sites.CountBy(species => species).OrderBy(each => each.Key)];

    private long Newcomer() => _immigrant?.Invoke() ?? _founders + 1 + _speciations++;
}
