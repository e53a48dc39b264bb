using Untb.Models.Numerics;

namespace Untb.Models.Distributions;

/// <summary>What follows from a distribution that was fitted to a survey.</summary>
internal static class SurveyFits
{
    /// <summary>The log-probability of the counts, species by species; null for densities.</summary>
    public static double? LogLikelihood(LogSeries fit, Survey survey) =>
        survey.Counts is null ? null : survey.Amounts.Sum(fit.LogProbability);

    /// <summary>The log-probability of the counts, species by species.</summary>
    public static double LogLikelihood(DiscreteLogisticJ fit, Survey survey) =>
        survey.Amounts.Sum(amount => Math.Log(fit.Probability((long)amount)));

    /// <summary>The log-density of the amounts, species by species.</summary>
    public static double LogLikelihood(LogisticJ fit, Survey survey) =>
        survey.Amounts.Select(fit.Density).Sum(Math.Log);

    /// <summary>The chance of a class at or below a number of units. A class ends half a unit past it.</summary>
    public static Func<double, double> ByClass(LogisticJ fit, Survey survey) =>
        units => fit.Cumulative((units + 0.5) * survey.Unit);

    /// <summary>Whether the fit puts more species in the lowest class than there are, beyond rounding.</summary>
    public static bool OverfillsLowestClass(LogisticJ fit, Survey survey) =>
        fit.Cumulative(survey.LowestClass.Edge) > survey.LowestClass.Share + 1e-6;

    /// <summary>The species of the community from which a survey took a share of the individuals.</summary>
    public static double CommunityRichness(LogisticJ community, Survey survey, double intensity)
    {
        // The veil acts on individuals, so densities are first turned into units.
        var inUnits = community.InCommunity(survey.Unit);
        return survey.Amounts.Count / inUnits.ShareSeen(intensity);
    }

    /// <summary>The species there would be with those that a Poisson-lognormal leaves unseen.</summary>
    public static double CommunityRichness(double mu, double sigma, Survey survey) =>
        sigma switch
        {
            0 => survey.Amounts.Count / (1 - Math.Exp(-Math.Exp(mu))),
            double.PositiveInfinity => double.PositiveInfinity,
            _ => survey.Amounts.Count * Math.Exp(-new PoissonLognormal(mu, sigma).LogShareSeen),
        };

    /// <summary>The chance of at most an abundance under a fitted Poisson-lognormal, at an edge too.</summary>
    public static Func<double, double> CumulativeOfLognormal(DistributionFit fit) =>
        fit.Edge is null
            ? new PoissonLognormal(fit.Estimates[0].Value, fit.Estimates[1].Value).Cumulative
            : abundance => fit.Chance(1, abundance);

    /// <summary>Fisher's α.</summary>
    public static double Alpha(LogSeries fit, Survey survey) => survey.Individuals / fit.Odds;

    /// <summary>An approximate 95% interval of Fisher's α, which takes the estimate of ln α to be normal.</summary>
    public static Interval AlphaInterval(double alpha, double x)
    {
        // The information about ln α is the variance of the richness.
        var information = alpha * (-Math.Log(1 - x) - x);
        var factor = Math.Exp(1.96 / Math.Sqrt(information));
        return new Interval(alpha / factor, alpha * factor);
    }
}
