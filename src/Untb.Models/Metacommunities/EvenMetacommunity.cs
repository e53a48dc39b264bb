using Untb.Models.Randomness;

namespace Untb.Models.Metacommunities;

/// <summary>Equally common species, perhaps infinitely many.</summary>
internal sealed class EvenMetacommunity(double species) : Metacommunity
{
    public override double Richness => species;

    internal override IStick NewStick() => new Stick(species);

    private sealed class Stick(double unseen) : IStick
    {
        public double Break(RandomSource random) => 1 / unseen--;
    }
}
