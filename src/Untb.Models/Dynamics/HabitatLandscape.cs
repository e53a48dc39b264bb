using Untb.Models.Communities;
using Untb.Models.Metacommunities;
using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>
/// A rival to the neutral model of several samples. The sites lie in habitats, in turn, and each habitat multiplies
/// the pool's share of some species by a lognormal factor of its own. With a habitat for each site, every pool differs.
/// </summary>
/// <param name="Pool">The metacommunity that all habitats draw on.</param>
/// <param name="Habitats">How many there are.</param>
/// <param name="Strength">The standard deviation of the factors' logarithms; at 0 the model is neutral.</param>
/// <param name="Selected">The chance that a species responds to habitat.</param>
internal sealed record HabitatLandscape(Metacommunity Pool, int Habitats, double Strength, double Selected)
{
    // The pool is cut off where so few individuals in all would have come from the rest of it.
    private const double LostIndividuals = 1e-3;
    private const int MostSpecies = 1_000_000;

    /// <summary>Whether a pool is poor enough for its species to be listed, as they must be.</summary>
    public static bool CanList(Metacommunity pool)
    {
        if (pool.Richness <= MostSpecies)
        {
            return true;
        }

        // Each species takes about this share of what is left, and less than e⁻³⁰ of the pool is ever needed.
        var random = new RandomSource(0);
        var share = Enumerable.Range(0, 100).Average(_ => pool.NewStick().Break(random));
        return share * MostSpecies > 30;
    }

    /// <summary>A table, and whether each of its species responds to habitat.</summary>
    public (SiteTable Table, IReadOnlyList<bool> Responds) Sample(
        IReadOnlyList<double> immigrants,
        IReadOnlyList<int> sizes,
        RandomSource random
    )
    {
        if (!CanList(Pool))
        {
            throw new InvalidOperationException("The pool has too many species to give each a habitat.");
        }

        List<double> shares = [];
        var stick = Pool.NewStick();
        var individuals = sizes.Sum(size => (double)size);
        for (var left = 1.0; left * individuals > LostIndividuals; left -= shares[^1])
        {
            shares.Add(left * stick.Break(random));
        }

        var responds = shares.ConvertAll(_ => random.NextDouble() < Selected && Strength > 0);
        var pools = new double[Math.Min(Habitats, sizes.Count)][];
        for (var habitat = 0; habitat < pools.Length; habitat++)
        {
            pools[habitat] = CumulativePool(shares, responds, random);
        }

        int NextSpecies(int sample)
        {
            var pool = pools[sample % pools.Length];
            var found = Array.BinarySearch(pool, random.NextDouble() * pool[^1]);
            return found < 0 ? ~found : found;
        }

        return (MultiSampleSampler.Sample(NextSpecies, immigrants, sizes, random), responds);
    }

    private double[] CumulativePool(List<double> shares, List<bool> responds, RandomSource random)
    {
        var cumulative = new double[shares.Count];
        double sum = 0;
        for (var species = 0; species < shares.Count; species++)
        {
            sum += shares[species] * (responds[species] ? Math.Exp(Strength * random.NextNormal()) : 1);
            cumulative[species] = sum;
        }

        return cumulative;
    }
}
