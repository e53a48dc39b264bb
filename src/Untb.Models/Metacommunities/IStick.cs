using Untb.Models.Randomness;

namespace Untb.Models.Metacommunities;

/// <summary>
/// One realised metacommunity, revealed in the order in which a stream of immigrants would meet its species. So
/// a simulation pays only for the species that it meets, however many there are.
/// </summary>
internal interface IStick
{
    /// <summary>
    /// The next new species' share of what was still unseen: 1 for the last species, and 0 if each is vanishingly rare.
    /// </summary>
    double Break(RandomSource random);
}
