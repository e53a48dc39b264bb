using Untb.Models.Communities;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Distributions;

/// <summary>The discrete logistic-J, in which abundance k below Δ has the chance c(1/k − 1/Δ).</summary>
/// <param name="OuterLimit">Δ, above 1. It need not be whole.</param>
public sealed record DiscreteLogisticJ(double OuterLimit)
{
    /// <summary>The mean abundance.</summary>
    public double Mean => Greatest * (1 - (Greatest + 1) / (2 * OuterLimit)) / Weight(Greatest);

    private double Greatest => Math.Ceiling(OuterLimit) - 1;

    /// <summary>The one with a given mean, from 1.</summary>
    public static DiscreteLogisticJ WithMean(double mean)
    {
        if (mean <= 1)
        {
            return new DiscreteLogisticJ(2);
        }

        double LogExcess(double logLimit) => Math.Log(new DiscreteLogisticJ(Math.Exp(logLimit)).Mean / mean);
        return new DiscreteLogisticJ(Math.Exp(Roots.Between(LogExcess, Math.Log(2), 60)));
    }

    /// <summary>The most likely one, or null if there are none but singletons, which any Δ up to 2 explains.</summary>
    public static DiscreteLogisticJ? Fit(Community community)
    {
        var classes = community.Abundances.ToArray().CountBy(abundance => abundance).ToList();
        if (community.Richness == community.Individuals)
        {
            return null;
        }

        double Height(double limit) =>
            classes.Sum(each => each.Value * Math.Log(new DiscreteLogisticJ(limit).Probability(each.Key)));

        // The likelihood has a kink at each whole Δ, so the best of the pieces near the broad peak is taken.
        double most = classes[0].Key,
            broad = Math.Floor(most + Math.Exp(Roots.Peak(logGap => Height(most + Math.Exp(logGap)), -10, 30, 1e-5)));
        return new(
            Enumerable
                .Range(-2, 5)
                .Select(offset => Math.Max(most, broad + offset))
                .Distinct()
                .Select(start => start + Roots.Peak(part => Height(start + part), 0, 1, 1e-6))
                .MaxBy(Height)
        );
    }

    /// <summary>The chance of an abundance.</summary>
    public double Probability(long abundance) =>
        abundance < 1 || abundance > Greatest ? 0 : (1.0 / abundance - 1 / OuterLimit) / Weight(Greatest);

    /// <summary>The chance of at most an abundance.</summary>
    public double Cumulative(long abundance) =>
        abundance < 1 ? 0 : Weight(Math.Min(abundance, Greatest)) / Weight(Greatest);

    /// <summary>The least abundance whose cumulative chance reaches p.</summary>
    public long Quantile(double p) =>
        (long)Roots.FirstReaching(abundance => Cumulative((long)abundance), 0, Math.Min(p, 1));

    /// <summary>A random abundance.</summary>
    public long Sample(RandomSource random) => Quantile(random.NextDouble());

    private double Weight(double upTo) => Stirling.LogRisingSlope(1, upTo) - upTo / OuterLimit;
}
