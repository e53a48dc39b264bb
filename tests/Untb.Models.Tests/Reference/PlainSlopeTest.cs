using Untb.Models.Randomness;

namespace Untb.Models.Tests.Reference;

/// <summary>
/// The simple test that the fluctuation test is measured against: in each interval, the covariance of a species'
/// standardised squared change with the logarithm of its abundance. Replicates branch from the earlier census.
/// </summary>
internal static class PlainSlopeTest
{
    private const int FittingRounds = 5;
    private const int FittingReplicates = 12;

    public static double PValue(int[][] censuses, int bootstrap, RandomSource random)
    {
        var replicates = new double[bootstrap];
        var bySpecies = new double[censuses[0].Length];
        var squares = 0.0;
        foreach (var (before, after) in censuses.Zip(censuses.Skip(1)))
        {
            int[] present = [.. Enumerable.Range(0, before.Length).Where(species => before[species] > 0)];
            var earlier = Array.ConvertAll(present, species => before[species]);
            var later = Array.ConvertAll(present, species => (double)after[species]);
            var (dispersion, parts) = Score(earlier, later);
            if (!(dispersion > 0))
            {
                continue;
            }

            var growth = later.Sum() / earlier.Sum();
            var family = FitFamily(earlier, growth, dispersion, random);
            var drawn = Array.ConvertAll(replicates, _ => Score(earlier, Draw(earlier, growth, family, random)).Parts);
            var mean = drawn.Average(each => each.Sum());
            replicates = [.. replicates.Zip(drawn, (sum, each) => sum + each.Sum() - mean)];
            foreach (var (index, species) in present.Index())
            {
                var centred = parts[index] - drawn.Average(each => each[index]);
                bySpecies[species] += centred;
                squares += centred * centred;
            }
        }

        // Neighbouring intervals share a census.
        var widening = Math.Max(1, Math.Sqrt(bySpecies.Sum(sum => sum * sum) / squares));
        var observed = bySpecies.Sum();
        return (1.0 + replicates.Count(replicate => !(replicate * widening < observed))) / (bootstrap + 1);
    }

    private static double FitFamily(int[] earlier, double growth, double observed, RandomSource random)
    {
        double Family(double dispersion) => Math.Max(Math.Max(1, growth) + 1e-9, (1 + growth) * (1 + dispersion) / 2);
        var dispersion = observed;
        for (var round = 0; round < FittingRounds; round++)
        {
            var simulated = Enumerable
                .Range(0, FittingReplicates)
                .Average(_ => Score(earlier, Draw(earlier, growth, Family(dispersion), random)).Dispersion);
            dispersion *= Math.Clamp(Math.Pow(observed / simulated, 1.3), 0.25, 4);
        }

        return Family(dispersion);
    }

    // Each individual may found a family of geometric size.
    private static double[] Draw(int[] earlier, double growth, double family, RandomSource random) =>
        Array.ConvertAll(earlier, count =>
            random.NextBinomial(count, growth / family) is > 0 and var founders
                ? founders + (double)random.NextPoisson(random.NextGamma(founders) * (family - 1))
                : 0
        );

    private static (double Dispersion, double[] Parts) Score(int[] earlier, double[] later)
    {
        var all = earlier.Sum() + later.Sum();
        var share = later.Sum() / all;
        double[] totals = [.. earlier.Zip(later, (one, other) => one + other)];
        double Squared(double total, double count) =>
            Math.Pow(count - (total * share), 2) / (total * share * (1 - share) * (1 - (total / all)));
        double[] squares = [.. totals.Zip(later, Squared)];
        var (mean, meanLog) = (squares.Average(), totals.Average(total => Math.Log(total)));
        return mean > 0
            ? (mean, [.. totals.Zip(squares, (total, square) => (Math.Log(total) - meanLog) * ((square / mean) - 1))])
            : (0, new double[earlier.Length]);
    }
}
