using Untb.Models.Randomness;

namespace Untb.Models.Metacommunities;

/// <summary>One realised metacommunity, for one thread. Its species are numbered from 0.</summary>
internal interface ISpeciesPool
{
    /// <summary>The species of one immigrant.</summary>
    long DrawImmigrant(RandomSource random);
}
