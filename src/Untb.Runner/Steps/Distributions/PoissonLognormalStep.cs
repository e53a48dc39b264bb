using Untb.Models.Distributions;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Distributions;

internal sealed class PoissonLognormalStep : SurveyAnalysis
{
    private static readonly TableSchema Schema = new(
        "poisson_lognormal",
        "The Poisson-lognormal fitted to one sample.",
        [
            Column.Real("mu_hat", "The mean of the logarithm of a species' expected count."),
            Column.Real("sigma_hat", "Its standard deviation."),
            Column.Real("log_likelihood", "The log-probability of the counts, species by species."),
            Column.Real("community_richness", "The species there would be with the unseen ones."),
            Status.Column,
        ]
    );

    public override string Name => Schema.Name;

    public override string Description => "Fits the Poisson-lognormal without its zeros, by maximum likelihood.";

    public override int Version => 1;

    public override bool AcceptsFractions => false;

    public override IReadOnlyList<TableSchema> Tables => [Schema, OctaveTable];

    public override string? Headline(Results results) =>
        Prose.About(results, Schema, table =>
            $"The Poisson-lognormal has μ = {Prose.Range(table, "mu_hat")} and σ = {Prose.Range(table, "sigma_hat")}"
        );

    protected override Fitted Fit(Survey survey, Options options) =>
        PoissonLognormal.Fit(survey.Counts!) is { } fit
            ? new(
                [
                    fit.Mu,
                    fit.Sigma,
                    fit.LogLikelihood(survey.Counts!),
                    survey.Amounts.Count * Math.Exp(-fit.LogShareSeen),
                ],
                Status.Ok,
                fit.Cumulative
            )
            : new([], Status.NoEstimate);
}
