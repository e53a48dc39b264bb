using Untb.Models.Randomness;

namespace Untb.Models.Metacommunities;

/// <summary>The law of the regional pool that immigrants come from.</summary>
public abstract class Metacommunity
{
    /// <summary>Draws the pool for one replicate.</summary>
    internal abstract ISpeciesPool Realise(RandomSource random);
}
