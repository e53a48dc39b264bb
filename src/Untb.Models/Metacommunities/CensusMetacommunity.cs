using Untb.Models.Communities;
using Untb.Models.Randomness;

namespace Untb.Models.Metacommunities;

/// <summary>The species of a census, in its proportions.</summary>
internal sealed class CensusMetacommunity(Community census) : Metacommunity
{
    public override double Richness => census.Richness;

    internal override IStick NewStick() => new Stick(census);

    private sealed class Stick(Community census) : IStick
    {
        private int[]? _order;
        private int _seen,
            _unseenIndividuals = census.Individuals;

        public double Break(RandomSource random)
        {
            var abundance = (_order ??= InOrderOfArrival(random))[_seen++];
            var share = (double)abundance / _unseenIndividuals;
            _unseenIndividuals -= abundance;
            return share;
        }

        // Each species first arrives after an exponential wait, at a rate in proportion to its abundance.
        private int[] InOrderOfArrival(RandomSource random)
        {
            var abundances = census.Abundances.ToArray();
            Array.Sort(Array.ConvertAll(abundances, abundance => random.NextExponential() / abundance), abundances);
            return abundances;
        }
    }
}
