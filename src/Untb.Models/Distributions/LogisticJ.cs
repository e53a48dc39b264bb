using MathNet.Numerics.Integration;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Distributions;

/// <summary>Dewdney's (2000) continuous logistic-J, with density c(1/x − 1/Δ) from ε to Δ.</summary>
/// <param name="Epsilon">The inner limit ε, above 0.</param>
/// <param name="OuterLimit">The outer limit Δ, above ε.</param>
public sealed record LogisticJ(double Epsilon, double OuterLimit)
{
    /// <summary>The mean abundance, c(Δ − ε)²/2Δ.</summary>
    public double Mean => OuterLimit * Math.Pow(1 - Epsilon / OuterLimit, 2) / (2 * Area(Epsilon));

    /// <summary>
    /// The paper's fit: the one with the sample's mean and its share in the lowest class. If that share is less than
    /// any with this mean has, it is the nearest. Null if the class holds practically every species.
    /// </summary>
    /// <param name="mean">The mean abundance.</param>
    /// <param name="classEdge">The upper edge of the lowest class, which takes all below it too.</param>
    /// <param name="share">The share of species in that class.</param>
    public static LogisticJ? FitLowestClass(double mean, double classEdge, double share)
    {
        const double Narrowest = 1e-4,
            Widest = 600;
        LogisticJ Spanning(double logLogSpan)
        {
            var ratio = Math.Exp(-Math.Exp(logLogSpan));
            var outer = mean / new LogisticJ(ratio, 1).Mean;
            return new LogisticJ(ratio * outer, outer);
        }

        // With the mean inside the class, its share first falls as the limits part and then rises. The rising branch
        // is the one that continues the usual case.
        double Excess(double logLogSpan) => Spanning(logLogSpan).Cumulative(classEdge) - share;
        var from =
            classEdge <= mean
                ? Math.Log(Narrowest)
                : Roots.Peak(span => 1e-12 * span - Excess(span), Math.Log(Narrowest), Math.Log(Widest), 1e-4);
        if (Excess(Math.Log(Widest)) <= 0)
        {
            return null;
        }

        return Spanning(Excess(from) > 0 ? from : Roots.Between(Excess, from, Math.Log(Widest)));
    }

    /// <summary>
    /// The most likely one for amounts taken as exact, or null if they are all equal. Its ε is the least of them.
    /// </summary>
    public static LogisticJ? FitLikelihood(IReadOnlyList<double> amounts)
    {
        double least = amounts.Min(),
            most = amounts.Max();
        LogisticJ Beyond(double logGap) => new(least, most + (most - least) * Math.Exp(logGap));
        return least == most
            ? null
            : Beyond(Roots.Peak(logGap => amounts.Select(Beyond(logGap).Density).Sum(Math.Log), -25, 25));
    }

    /// <summary>The density.</summary>
    public double Density(double x) => x < Epsilon || x > OuterLimit ? 0 : (1 / x - 1 / OuterLimit) / Area(Epsilon);

    /// <summary>The chance of at most x.</summary>
    public double Cumulative(double x) => 1 - Area(Math.Clamp(x, Epsilon, OuterLimit)) / Area(Epsilon);

    /// <summary>The abundance below which a share of species lie.</summary>
    public double Quantile(double p) =>
        Math.Exp(Roots.Between(logX => Cumulative(Math.Exp(logX)) - p, Math.Log(Epsilon), Math.Log(OuterLimit)));

    /// <summary>A random abundance.</summary>
    public double Sample(RandomSource random) => Quantile(random.NextDouble());

    /// <summary>The community's distribution, if this is that of a sample of a given intensity: L(ε/r, rδ).</summary>
    public LogisticJ InCommunity(double intensity) => new(Epsilon / intensity, OuterLimit / intensity);

    /// <summary>The share of this community's species that a sample of a given intensity shows.</summary>
    public double ShareSeen(double intensity) =>
        GaussLegendreRule.Integrate(
            logX => Math.Exp(logX) * Density(Math.Exp(logX)) * Veil.ChanceSeen(Math.Exp(logX), intensity),
            Math.Log(Epsilon),
            Math.Log(OuterLimit),
            128
        );

    // ∫ (1/t − 1/Δ) dt from x to Δ. At ε it is 1/c, where the paper drops the term ε/Δ.
    private double Area(double x) =>
        x > OuterLimit / 2 ? Precise.Log1PShortfall(x / OuterLimit - 1) : Math.Log(OuterLimit / x) - 1 + x / OuterLimit;
}
