using Untb.Models.Distributions;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Distributions;

internal sealed class PoissonLognormalStep : SurveyAnalysis
{
    public static readonly Column SigmaLow = Column.LowerBound(
        "sigma_low",
        "sigma_hat",
        "The lower end of σ's 95% profile interval."
    );

    public static readonly Column SigmaHigh = Column.UpperBound(
        "sigma_high",
        "sigma_hat",
        "Its upper end; infinite if a power law fits about as well."
    );

    private static readonly TableSchema Schema = new TableSchema(
        "poisson_lognormal",
        "The Poisson-lognormal fitted to one sample.",
        [
            Column.Real("mu_hat", "The mean of the logarithm of a species' expected count."),
            Column.Real("sigma_hat", "Its standard deviation. At an `edge`, 0 (the Poisson) or inf (a power law)."),
            Column.Real("log_likelihood", "The log-probability of the counts, species by species."),
            Column.Real("community_richness", "The species there would be with the unseen ones."),
            Status.Column,
            SigmaLow,
            SigmaHigh,
        ]
    ).FreeOfRawData();

    public override string Name => Schema.Name;

    public override string Description => "Fits the Poisson-lognormal without its zeros, by maximum likelihood.";

    public override int Version => 3;

    public override bool AcceptsFractions => false;

    public override IReadOnlyList<TableSchema> Tables => [Schema, OctaveTable];

    protected override string Distribution => "the Poisson-lognormal";

    public override string? Headline(Results results) =>
        Prose.AboutFits(
            results,
            Schema,
            "The Poisson-lognormal",
            [("μ", "mu_hat"), ("σ", "sigma_hat")],
            SurveyWords.AboutPoissonLognormal
        );

    internal override string MethodsSentence(Results results) =>
        "The zero-truncated Poisson-lognormal (Bulmer 1974) was fitted by maximum likelihood, with a 95% profile "
        + "interval for σ";

    protected override Fitted Fit(Survey survey, Options options)
    {
        var classes = new AbundanceClasses(survey.Counts!);
        if (classes.AreSingletons)
        {
            return new([], Status.NoEstimate);
        }

        var fitter = new PoissonLognormalFitter(classes);
        var fit = fitter.Fit();
        var (mu, sigma) = (fit.Estimates[0].Value, fit.Estimates[1].Value);
        var (low, high) = fitter.SigmaInterval(sigma);
        return new(
            [mu, sigma, fit.LogLikelihood, SurveyFits.CommunityRichness(mu, sigma, survey), low, high],
            fit.Edge is null ? Status.Ok : DistributionTables.Edge,
            SurveyFits.CumulativeOfLognormal(fit)
        );
    }
}
