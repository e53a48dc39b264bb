using Untb.Models.Distributions;

namespace Untb.Models.Dynamics;

/// <summary>One abundance of a multispecies logistic system, averaged over its cycles.</summary>
/// <param name="Abundance">The abundance.</param>
/// <param name="MeanSpecies">The mean number of species that had it.</param>
/// <param name="UnderLogisticJ">The same under the discrete logistic-J of the same mean.</param>
internal readonly record struct MslAverage(int Abundance, double MeanSpecies, double UnderLogisticJ)
{
    /// <summary>Runs some cycles, and gives every abundance from 1 to the greatest that was seen.</summary>
    public static List<MslAverage> Run(MslSystem system, long cycles, int individuals, CancellationToken cancellation)
    {
        var visits = new long[individuals + 1];
        for (long cycle = 0; cycle < cycles; cycle++)
        {
            system.Advance(1, cancellation);
            foreach (var abundance in system.Abundances)
            {
                visits[abundance]++;
            }
        }

        // Abundance 0 holds the extinct species.
        var richness = (double)visits.Skip(1).Sum() / Math.Max(1, cycles);
        var law = DiscreteLogisticJ.WithMean(individuals / Math.Max(1, richness));
        var greatest = Array.FindLastIndex(visits, count => count > 0);
        List<MslAverage> averages = [];
        for (var abundance = 1; abundance <= greatest; abundance++)
        {
            averages.Add(new(abundance, (double)visits[abundance] / cycles, richness * law.Probability(abundance)));
        }

        return averages;
    }
}
