using Untb.Models.Distributions;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Distributions;

/// <summary>The fit of a distribution to one sample in words, with its uncertainty.</summary>
internal static class SurveyWords
{
    public static string AboutLogSeries(Row fit)
    {
        var alpha = fit["alpha_hat"].Real;
        if (fit["log_likelihood"].IsMissing)
        {
            return $"Fisher's α is {Prose.Number(alpha)}. For densities it has no interval, and depends on the unit.";
        }

        var (low, high) = SurveyFits.AlphaInterval(alpha, fit["x_hat"].Real);
        return $"Fisher's α is {Prose.Number(alpha)} (approximate 95% interval {Prose.Span(low, high)}).";
    }

    public static string AboutLogisticJ(Row fit)
    {
        var inner = fit["epsilon_hat"].IsMissing ? "" : $"ε = {Prose.Number(fit["epsilon_hat"].Real)} and ";
        var subject = fit[Status.Column.Name] == Status.Ok ? "The" : "No logistic-J fits exactly. The nearest";
        return $"{subject} logistic-J has {inner}an outer limit of {Prose.Number(fit["outer_limit_hat"].Real)}. "
            + "No interval is computed for this fit.";
    }

    public static string AboutPoissonLognormal(Row fit)
    {
        var low = fit[PoissonLognormalStep.SigmaLow.Name].Real;
        var high = fit[PoissonLognormalStep.SigmaHigh.Name].Real;
        if (fit[Status.Column.Name] == DistributionTables.Edge)
        {
            var sigma = fit["sigma_hat"].Real;
            return $"The Poisson-lognormal fits best at an edge, σ = {Prose.Number(sigma)} (95% interval "
                + $"{Prose.Span(low, high)}), where it is {(sigma == 0 ? "the Poisson" : "a power law")}.";
        }

        var caveat = double.IsInfinity(high)
            ? " A power law fits about as well, so the unseen species cannot be counted."
            : "";
        return $"The Poisson-lognormal has μ = {Prose.Number(fit["mu_hat"].Real)} and "
            + $"σ = {Prose.Number(fit["sigma_hat"].Real)} (95% interval {Prose.Span(low, high)}).{caveat}";
    }
}
