using Untb.Models.Metacommunities;

namespace Untb.Models.Dynamics;

/// <summary>Model PC: a species of abundance n makes propagules in proportion to n·exp(−c·n/J).</summary>
/// <param name="metacommunity">Where immigrants come from.</param>
/// <param name="c">The strength of self-limitation, from 0. It is stable below twice the number of species.</param>
/// <param name="m">The chance that a recruit is an immigrant.</param>
/// <param name="size">J, the number of individuals.</param>
public sealed class PigolottiCencini(Metacommunity metacommunity, double c, double m, int size)
    : WrightFisherModel(metacommunity, m, size)
{
    // The rate at which Simpson's index relaxes at c = 0. The start is that case's equilibrium, and c adds a pull.
    private protected override double RelaxationRate => 1 - (1 - M) * (1 - M) * (1 - 1.0 / Size);

    private protected override Action Start(Residents residents)
    {
        residents.StartNeutral(Size, NeutralImmigrants);
        return () =>
        {
            // Counting from the rarest species keeps at least one weight from underflowing.
            var rarest = int.MaxValue;
            var present = residents.Present;
            foreach (var species in present)
            {
                rarest = Math.Min(rarest, residents[species]);
            }

            var weights = residents.Weights;
            for (var index = 0; index < weights.Length; index++)
            {
                var abundance = residents[present[index]];
                weights[index] = abundance * Math.Exp(-c / Size * (abundance - rarest));
            }
        };
    }
}
