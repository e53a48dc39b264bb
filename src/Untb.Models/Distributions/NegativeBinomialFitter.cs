using Untb.Models.Numerics;

namespace Untb.Models.Distributions;

/// <summary>
/// The negative binomial without its zeros: P(n) ∝ Γ(k + n) qⁿ / n!. For each shape k the best q matches the sample's
/// mean, which leaves a search along 1/(1 + k), from the Poisson to the log-series.
/// </summary>
internal static class NegativeBinomialFitter
{
    private static readonly double[] Grid = [0, 0.01, 0.05, 0.15, 0.3, 0.5, 0.7, 0.85, 0.95, 1];

    // Nearer to the Poisson, the slope is lost in rounding, and the likelihood is the Poisson's.
    private const double NearestToPoisson = 1e-9;

    public static DistributionFit Fit(AbundanceClasses classes)
    {
        if (classes.AreSingletons)
        {
            return DistributionFit.OfSingletons(("k", 0), ("q", 0));
        }

        var poisson = new TruncatedPoisson(classes);
        (double, double) Profile(double place)
        {
            if (place < NearestToPoisson)
            {
                return (poisson.LogLikelihood, poisson.MixingSlope);
            }

            var shape = (1 / place) - 1;
            var odds = OddsAt(shape, classes.Mean);
            return (classes.Sum(LogProbability(shape, odds)), -ShapeSlope(shape, odds, classes) / (place * place));
        }

        var best = ProfileSearch.Highest(Profile, Grid);
        if (best < NearestToPoisson)
        {
            var limit = DistributionFit.Of(classes, poisson.LogProbability, ("k", double.PositiveInfinity), ("q", 0));
            return limit with { Edge = TruncatedPoisson.Name };
        }

        var k = (1 / best) - 1;
        var bestOdds = OddsAt(k, classes.Mean);
        var fit = DistributionFit.Of(classes, LogProbability(k, bestOdds), ("k", k), ("q", bestOdds / (1 + bestOdds)));
        return fit with { Edge = k == 0 ? "the log-series" : null };
    }

    // The share of species that are seen, over k, so that it has a limit at k = 0.
    private static double SeenOverShape(double shape, double odds) =>
        shape == 0 ? Precise.Log1P(odds) : -Precise.ExpM1(-shape * Precise.Log1P(odds)) / shape;

    // q/(1 - q), at which the mean is the sample's.
    private static double OddsAt(double shape, double mean)
    {
        double LogExcess(double logOdds) => logOdds - Math.Log(SeenOverShape(shape, Math.Exp(logOdds)) * mean);
        var least = Math.Log((mean - 1) / (1 + shape));
        return Math.Exp(Roots.Between(LogExcess, least - 1, Math.Log(mean / (1 + shape)) + 5, 1e-13));
    }

    private static Func<double, double> LogProbability(double shape, double odds)
    {
        var constant = (shape * Precise.Log1P(odds)) + Math.Log(SeenOverShape(shape, odds));
        var decay = Precise.Log1P(1 / odds);
        return n => Stirling.LogRising(shape + 1, n - 1) - Stirling.LogRising(1, n) - (n * decay) - constant;
    }

    private static double ShapeSlope(double shape, double odds, AbundanceClasses classes)
    {
        var log = Precise.Log1P(odds);
        var ofScale = shape * log < 1e-4
            ? log * (0.5 + (shape * log / 12))
            : (log / -Precise.ExpM1(-shape * log)) - (1 / shape);
        return classes.Sum(n => Stirling.LogRisingSlope(shape + 1, n - 1)) - (classes.Richness * ofScale);
    }
}
