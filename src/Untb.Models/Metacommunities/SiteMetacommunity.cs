using Untb.Models.Randomness;

namespace Untb.Models.Metacommunities;

/// <summary>
/// A shared pool as one site meets it. The models count on species coming in size-biased order, so each site needs an
/// order of its own. Every stick repeats that order, since a model may look at its pool before it starts.
/// </summary>
/// <param name="pool">The shared pool, which no other site may take from while this one is in use.</param>
/// <param name="richness">The richness of the metacommunity that it realises.</param>
/// <param name="traits">The stream that species' traits fork from, which is the same at every site.</param>
/// <param name="order">The stream that orders the species at this site.</param>
internal sealed class SiteMetacommunity(SharedPool pool, double richness, RandomSource traits, RandomSource order)
    : Metacommunity
{
    private readonly List<(int Species, double Break)> _met = [];

    public override double Richness => richness;

    /// <summary>The shared pool's number for a species that this site has met.</summary>
    public int SharedNumber(int species) => _met[species].Species;

    /// <summary>The stream for the traits of a species that this site has met. It is the same at every site.</summary>
    public RandomSource TraitStream(int species) => traits.Fork(SharedNumber(species));

    internal override IStick NewStick() => new Stick(this);

    internal override RandomSource TraitStream(int species, RandomSource own) => TraitStream(species);

    private double BreakOf(int species)
    {
        if (species == _met.Count)
        {
            _met.Add(pool.Take(order));
        }

        return _met[species].Break;
    }

    private sealed class Stick(SiteMetacommunity site) : IStick
    {
        private int _next;

        public double Break(RandomSource random) => site.BreakOf(_next++);
    }
}
