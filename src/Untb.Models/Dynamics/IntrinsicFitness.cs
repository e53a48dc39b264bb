using Untb.Models.Metacommunities;
using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>Model IF: each species has its own fitness, from a gamma law, drawn afresh for each replicate.</summary>
/// <param name="metacommunity">Where immigrants come from.</param>
/// <param name="k">
/// The fitnesses' squared coefficient of variation. At infinity one species has all the fitness.
/// </param>
/// <param name="m">The chance that a recruit is an immigrant.</param>
/// <param name="size">J, the number of individuals.</param>
public sealed class IntrinsicFitness(Metacommunity metacommunity, double k, double m, int size)
    : WrightFisherModel(metacommunity, m, size)
{
    /// <summary>Larger pools are treated as endless: their rarest species never arrive.</summary>
    internal const double MostListed = 1e5;

    private protected override double RelaxationRate => double.IsInfinity(k) ? 1 : RelaxationRateAt(k, M, Size);

    // Immigration erases the start at rate m, less the fittest species' advantage of some 4 standard deviations.
    // Where selection wins instead, the pace is set by the gap between the two fittest, about a third of one.
    // Near ties stay common however strong selection is, so that gap is never taken for more than 1/30.
    internal static double RelaxationRateAt(double k, double m, int size) =>
        Math.Max(m - 4 * Math.Sqrt(k), Math.Min(m, Math.Min(Math.Sqrt(k), 0.1) / 3)) + 1.0 / size;

    // With rare immigration a species rules for a share of the time in proportion to P·f^2J (Wright 1931). Starting
    // from one so drawn spares the very long wait for it to arrive and take over.
    internal static int LikelyDominant(
        SpeciesPool pool,
        Func<int, double> logFitness,
        double exponent,
        RandomSource draws
    ) =>
        Enumerable
            .Range(0, pool.Revealed)
            .MaxBy(species => Math.Log(pool.Share(species) / draws.NextExponential()) + exponent * logFitness(species));

    private protected override Action Start(Residents residents, Metacommunity source)
    {
        var (pool, draws) = (residents.Pool, residents.Random.Fork(1));
        List<double> logFitness = [];
        void DrawFitnesses()
        {
            while (logFitness.Count < pool.Revealed)
            {
                var stream = source.TraitStream(logFitness.Count, draws);

                // Only differences count, and at infinity they are too large for any species but the best to breed.
                logFitness.Add(k < 1e-30 ? 0 : stream.NextLogGamma(1 / Math.Min(k, 1e200)));
            }
        }

        if (source.Richness <= MostListed)
        {
            pool.RevealAll();
            DrawFitnesses();
            residents.Add(LikelyDominant(pool, species => logFitness[species], 2.0 * Size, draws), Size);
        }
        else
        {
            residents.StartNeutral(Size, NeutralImmigrants);
        }

        // Each species' fitness over that of the best one present, and the best for which it was worked out.
        var relative = new (double Fitness, double Best)[256];
        return () =>
        {
            DrawFitnesses();
            if (relative.Length < logFitness.Count)
            {
                Array.Resize(ref relative, 2 * logFitness.Count);
            }

            var best = double.NegativeInfinity;
            var present = residents.Present;
            foreach (var species in present)
            {
                best = logFitness[species] > best ? logFitness[species] : best;
            }

            var weights = residents.Weights;
            for (var index = 0; index < weights.Length; index++)
            {
                ref var own = ref relative[present[index]];
                if (own.Best != best || own.Fitness == 0)
                {
                    own = (Math.Exp(logFitness[present[index]] - best), best);
                }

                weights[index] = residents[present[index]] * own.Fitness;
            }
        };
    }
}
