using System.Runtime.InteropServices;
using Untb.Models.Communities;
using Untb.Models.Metacommunities;
using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>A local community that is replaced a generation at a time, at a cost for each species present.</summary>
internal sealed class Residents(SpeciesPool pool, RandomSource random)
{
    private readonly List<int> _present = [];
    private int[] _counts = new int[256];
    private double[] _weights = new double[256],
        _laterWeights = new double[256];

    public SpeciesPool Pool => pool;

    public RandomSource Random => random;

    /// <summary>The pool's numbers of the species present.</summary>
    public ReadOnlySpan<int> Present => CollectionsMarshal.AsSpan(_present);

    /// <summary>
    /// Each present species' output of propagules, for the model to fill in before <see cref="Breed"/>.
    /// </summary>
    public Span<double> Weights => _weights.AsSpan(0, _present.Count);

    public int this[int species] => _counts[species];

    public Community ToCommunity() => new([.. _present.Select(species => _counts[species])]);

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
                (_weights, _laterWeights) = (new double[2 * _present.Count], new double[2 * _present.Count]);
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
    public void Breed(int offspring)
    {
        // Summing from the end, since subtracting a dominant weight from a total would leave only rounding error.
        var present = CollectionsMarshal.AsSpan(_present);
        var later = 0.0;
        for (var index = present.Length - 1; index >= 0; index--)
        {
            later += _weights[index];
            _laterWeights[index] = later;
        }

        var survivors = 0;
        for (var index = 0; index < present.Length; index++)
        {
            var count = offspring == 0 ? 0 : random.NextBinomial(offspring, _weights[index] / _laterWeights[index]);
            _counts[present[index]] = count;
            offspring -= count;
            present[survivors] = present[index];
            survivors += Math.Min(count, 1);
        }

        CollectionsMarshal.SetCount(_present, survivors);
    }

    /// <summary>Adds immigrants: a species at a time while each can expect one or more, and then singly.</summary>
    public void Receive(int immigrants)
    {
        var species = 0;
        for (var breaks = pool.Break(0); immigrants * breaks > species + 1; species++)
        {
            var share = pool.Break(species);
            var arrivals = random.NextBinomial(immigrants, share);
            Add(species, arrivals);
            immigrants -= arrivals;
            breaks += share;
        }

        for (; immigrants > 0; immigrants--)
        {
            Add(pool.DrawImmigrant(random, species), 1);
        }
    }
}
