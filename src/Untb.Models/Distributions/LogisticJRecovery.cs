using Untb.Models.Communities;
using Untb.Models.Randomness;

namespace Untb.Models.Distributions;

/// <summary>How well a sample recovers a logistic-J community: each estimate over its true value.</summary>
/// <param name="RichnessRatio">For the number of species R.</param>
/// <param name="EpsilonRatio">For the inner limit ε.</param>
/// <param name="OuterLimitRatio">For the outer limit Δ.</param>
internal sealed record LogisticJRecovery(double RichnessRatio, double EpsilonRatio, double OuterLimitRatio)
{
    /// <summary>Draws a community, samples it, fits the sample and transforms back. Null if nothing fits.</summary>
    public static LogisticJRecovery? Simulate(LogisticJ truth, int richness, double intensity, RandomSource random)
    {
        List<double> seen = [];
        for (var species = 0; species < richness; species++)
        {
            var abundance = (int)Math.Round(truth.Sample(random));
            var count = Subsampling.Thin(abundance, intensity, random);
            if (count > 0)
            {
                seen.Add(count);
            }
        }

        if (seen.Count == 0 || new Survey(seen).FitLogisticJ() is not { } fit)
        {
            return null;
        }

        var estimate = fit.InCommunity(intensity);
        return new LogisticJRecovery(
            seen.Count / estimate.ShareSeen(intensity) / richness,
            estimate.Epsilon / truth.Epsilon,
            estimate.OuterLimit / truth.OuterLimit
        );
    }
}
