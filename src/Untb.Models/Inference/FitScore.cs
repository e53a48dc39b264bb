using Untb.Models.Distributions;
using Untb.Models.Likelihood;
using Untb.Models.Predictions;

namespace Untb.Models.Inference;

/// <summary>How well one distribution fits one survey.</summary>
/// <param name="Test">Pearson's test; null if there is no fit, or there are too few classes to judge it.</param>
/// <param name="Aic">Akaike's criterion; null if there is no fit, or the amounts are not counts.</param>
internal sealed record FitScore(ChiSquare? Test, double? Aic)
{
    /// <summary>
    /// Scores the logistic-J. AIC compares chances of the same counts, so it takes the discrete form.
    /// </summary>
    public static FitScore OfLogisticJ(LogisticJ? fit, Survey survey, double leastExpected)
    {
        var test = fit is null ? null : Pearson(survey, SurveyFits.ByClass(fit, survey), parameters: 2, leastExpected);
        var discrete = survey.Counts is null ? null : DiscreteLogisticJ.Fit(survey.Counts);
        if (discrete is null)
        {
            return new FitScore(test, null);
        }

        return new FitScore(test, Akaike(SurveyFits.LogLikelihood(discrete, survey), parameters: 1));
    }

    /// <summary>Scores the log-series.</summary>
    public static FitScore OfLogSeries(LogSeries? fit, Survey survey, double leastExpected)
    {
        if (fit is null)
        {
            return new FitScore(null, null);
        }

        var test = Pearson(survey, fit.Cumulative, parameters: 1, leastExpected);
        return new FitScore(test, Akaike(SurveyFits.LogLikelihood(fit, survey), parameters: 1));
    }

    /// <summary>Fits and scores the Poisson-lognormal, which needs counts.</summary>
    public static FitScore OfPoissonLognormal(Survey survey, double leastExpected)
    {
        if (survey.Counts is null || survey.Counts.Richness == survey.Counts.Individuals)
        {
            return new FitScore(null, null);
        }

        var fit = DistributionComparison.Fit(Candidate.PoissonLognormal, survey.Counts);
        var test = Pearson(survey, SurveyFits.CumulativeOfLognormal(fit), parameters: 2, leastExpected);
        return new FitScore(test, Akaike(fit.LogLikelihood, parameters: 2));
    }

    /// <summary>
    /// Fits and scores the neutral model, which needs counts. It has no AIC: its likelihood is the chance of the
    /// abundances given the number of individuals, and the others' are given the number of species.
    /// </summary>
    public static FitScore OfNeutral(Survey survey, double leastExpected)
    {
        if (survey.Counts is null || Etienne.Fit(survey.Counts) is not { HasEstimate: true } fit)
        {
            return new FitScore(null, null);
        }

        var cumulative = new NeutralCumulative(new NeutralPrediction(survey.Counts.Individuals, fit.Theta, fit.M));
        return new FitScore(Pearson(survey, cumulative.At, parameters: 2, leastExpected), null);
    }

    private static ChiSquare? Pearson(Survey survey, Func<double, double> byClass, int parameters, double leastExpected)
    {
        var test = ChiSquare.Test(survey, byClass, parameters, leastExpected);
        return test.Degrees > 0 ? test : null;
    }

    private static double? Akaike(double? logLikelihood, int parameters) => 2 * parameters - 2 * logLikelihood;
}
