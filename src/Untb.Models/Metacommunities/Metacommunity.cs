using Untb.Models.Communities;
using Untb.Models.Randomness;

namespace Untb.Models.Metacommunities;

/// <summary>The law of the regional pool that immigrants come from.</summary>
public abstract class Metacommunity
{
    private protected Metacommunity() { }

    /// <summary>
    /// S_T, the number of species, or its mean if that varies between replicates. It may be infinite.
    /// </summary>
    public abstract double Richness { get; }

    /// <summary>Hubbell's neutral metacommunity, drawn afresh for each replicate.</summary>
    /// <param name="theta">The biodiversity number θ. At infinity every individual is its own species.</param>
    /// <param name="size">Its number of individuals, or null for infinitely many.</param>
    public static Metacommunity LogSeries(double theta, int? size = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(theta);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size ?? 1, nameof(size));
        return double.IsPositiveInfinity(theta)
            ? Even(size ?? double.PositiveInfinity)
            : new LogSeriesMetacommunity(theta, size);
    }

    /// <summary>Equally common species.</summary>
    /// <param name="species">A whole number, or infinity, which makes every immigrant a new species.</param>
    public static Metacommunity Even(double species) =>
        species >= 1 && species == Math.Floor(species)
            ? new EvenMetacommunity(species)
            : throw new ArgumentOutOfRangeException(nameof(species), species, "Must be a whole number from 1.");

    /// <summary>The species of a census, in its proportions.</summary>
    public static Metacommunity Of(Community census)
    {
        ArgumentOutOfRangeException.ThrowIfZero(census.Individuals, nameof(census));
        return new CensusMetacommunity(census);
    }

    /// <summary>
    /// The pool for one replicate. It has its own stream, so nearby settings meet nearly the same pool.
    /// </summary>
    internal SpeciesPool Realise(RandomSource random) => new(NewStick(), random.Fork(0));

    /// <summary>Starts the pool for one replicate, to take species from one at a time.</summary>
    internal abstract IStick NewStick();

    /// <summary>The stream for a revealed species' traits: the model's own, unless sites share the species.</summary>
    internal virtual RandomSource TraitStream(int species, RandomSource own) => own;
}
