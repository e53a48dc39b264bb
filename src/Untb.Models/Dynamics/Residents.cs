using System.Runtime.InteropServices;
using Untb.Models.Communities;
using Untb.Models.Metacommunities;
using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>A local community that is moved on at a cost for each species present, not each individual.</summary>
internal sealed class Residents(SpeciesPool pool, RandomSource random)
{
    private const int ArrivalsWorthABinomial = 5;

    private readonly List<int> _present = [];
    private readonly Multinomial _multinomial = new(random);
    private int[] _counts = new int[256];
    private double[] _weights = new double[256];
    private int[] _offspring = new int[256];

    public SpeciesPool Pool => pool;

    public RandomSource Random => random;

    /// <summary>The pool's numbers of the species present.</summary>
    public ReadOnlySpan<int> Present => CollectionsMarshal.AsSpan(_present);

    /// <summary>
    /// Each present species' output of propagules, for the model to fill in before <see cref="Breed"/>.
    /// </summary>
    public Span<double> Weights => _weights.AsSpan(0, _present.Count);

    public int this[int species] => species < _counts.Length ? _counts[species] : 0;

    public Community ToCommunity() => new([.. _present.Select(species => _counts[species])]);

    /// <summary>The species present, with their abundances.</summary>
    public (int Species, int Count)[] Census() => [.. _present.Select(species => (species, _counts[species]))];

    public void Clear()
    {
        foreach (var species in _present)
        {
            _counts[species] = 0;
        }

        _present.Clear();
    }

    public void Add(int species, int individuals)
    {
        if (species >= _counts.Length)
        {
            Array.Resize(ref _counts, 2 * species);
        }

        if (_counts[species] == 0 && individuals > 0)
        {
            _present.Add(species);
            if (_present.Count > _weights.Length)
            {
                _weights = new double[2 * _present.Count];
                _offspring = new int[2 * _present.Count];
            }
        }

        _counts[species] += individuals;
    }

    /// <summary>
    /// Fills an empty community with a neutral equilibrium sample, as <see cref="NeutralSampler"/> does.
    /// </summary>
    public void StartNeutral(int size, double immigrants)
    {
        var rest = new NeutralRemainder(size, immigrants);
        while (rest.Individuals > 0)
        {
            var species = pool.Revealed;
            Add(species, rest.Take(pool.Break(species), random));
        }
    }

    /// <summary>Replaces everyone with a multinomial draw by <see cref="Weights"/>.</summary>
    /// <param name="offspring">The number of draws.</param>
    /// <param name="clump">The individuals that each stands for.</param>
    public void Breed(int offspring, int clump = 1)
    {
        var present = CollectionsMarshal.AsSpan(_present);
        var drawn = _offspring.AsSpan(0, present.Length);
        _multinomial.Draw(offspring, Weights, drawn);
        var survivors = 0;
        for (var index = 0; index < present.Length; index++)
        {
            _counts[present[index]] = drawn[index] * clump;
            present[survivors] = present[index];
            survivors += Convert.ToInt32(drawn[index] > 0);
        }

        CollectionsMarshal.SetCount(_present, survivors);
    }

    /// <summary>Adds immigrants: a species at a time while each can expect several, and then singly.</summary>
    public void Receive(int immigrants, int clump = 1)
    {
        var species = 0;
        for (var breaks = pool.Break(0); immigrants * breaks > ArrivalsWorthABinomial * (species + 1); species++)
        {
            var share = pool.Break(species);
            var arrivals = random.NextBinomial(immigrants, share);
            Add(species, arrivals * clump);
            immigrants -= arrivals;
            breaks += share;
        }

        for (; immigrants > 0; immigrants--)
        {
            Add(pool.DrawImmigrant(random, species), clump);
        }
    }
}
