using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>
/// Several generations in one step, by Euler's rule. Individuals breed in clumps of τ, which gives τ times the
/// variance, and the expected change is about τ times as great. With τ = 1 it is the model itself.
/// </summary>
internal static class Leap
{
    // The greatest share of a community that immigrants replace in one leap.
    private const double MostReplaced = 0.35;

    // So that the clumps add up to J within a quarter of a percent.
    private const int LeastClumps = 200;

    /// <summary>Moves on residents whose weights are set, and returns by how many generations.</summary>
    public static double Take(Residents residents, int size, double m, double longest)
    {
        longest = Math.Min(longest, Math.Min(MostReplaced / m, size / LeastClumps));
        var (clump, length) = longest < 2 ? (1, 1) : Lengthen(residents, m, longest);
        var clumps = (size + clump / 2) / clump;
        var immigrants = residents.Random.NextBinomial(clumps, length * m);
        residents.Breed(clumps - immigrants, clump);
        residents.Receive(immigrants, clump);
        return length;
    }

    // Rewrites the weights for the longest leap that takes hardly any species below nothing.
    private static (int Clump, double Length) Lengthen(Residents residents, double m, double longest)
    {
        var present = residents.Present;
        var weights = residents.Weights;
        double individuals = 0;
        double totalWeight = 0;
        var leastFitness = double.PositiveInfinity;
        for (var index = 0; index < present.Length; index++)
        {
            var abundance = residents[present[index]];
            individuals += abundance;
            totalWeight += weights[index];
            leastFitness = double.MinNative(leastFitness, weights[index] / abundance);
        }

        // A weight times this is the species' expected local offspring.
        var scale = (1 - m) * individuals / totalWeight;
        var fastestLoss = Math.Max(m, 1 - scale * leastFitness);
        var clump = (int)Math.Clamp(1 / fastestLoss, 1, longest);

        // The length that keeps a neutral species' variance at equilibrium: 1 − (1 − length·m)² = clump·m(2 − m).
        var length = clump * (2 - m) / (1 + Math.Sqrt(1 - clump * m * (2 - m)));
        for (var index = 0; index < present.Length; index++)
        {
            var abundance = residents[present[index]];
            weights[index] = double.MaxNative(0, abundance + length * (scale * weights[index] - abundance));
        }

        return (clump, length);
    }
}
