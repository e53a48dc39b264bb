using Untb.Models.Distributions;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Distributions;

internal sealed class LogisticJStep : SurveyAnalysis
{
    private const string Paper = "paper",
        Likelihood = "likelihood",
        Discrete = "discrete";

    private static readonly Option<string> Method = Option
        .Text(
            "method",
            "The continuous form from the mean and lowest class, or by maximum likelihood; or the discrete form "
                + "by maximum likelihood.",
            Paper,
            Likelihood,
            Discrete
        )
        .Or(Paper);

    private static readonly Option<double> Intensity = Option
        .Real(
            "intensity",
            "r, the share of the community's individuals that the sample took.",
            new Bounds(0, 1, ExcludesLow: true)
        )
        .Optional();

    private static readonly TableSchema Schema = new TableSchema(
        "logistic_j",
        "The logistic-J fitted to one sample.",
        [
            Column.Real("epsilon_hat", "The inner limit ε; the discrete form has none."),
            Column.Real("outer_limit_hat", "The outer limit Δ."),
            Column.Real(
                "log_likelihood",
                "The greatest log-likelihood, by the methods that seek it: a density or a probability."
            ),
            Column.Real("community_richness", "With an intensity, R of the community's triplet (R, ε, Δ)."),
            Column.Real("community_epsilon", "Its ε."),
            Column.Real("community_outer_limit", "Its Δ."),
            Column.Text(
                Status.Column.Name,
                "`ok`; `nearest` if the mean is met but no logistic-J has so few species in the lowest class; or "
                    + "why there is no fit."
            ),
        ]
    ).FreeOfRawData();

    public override string Name => Schema.Name;

    public override string Description =>
        "Fits Dewdney's logistic-J, and from a sampling intensity estimates the whole community. It takes "
        + "densities too.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Method, Unit, Intensity];

    public override IReadOnlyList<TableSchema> Tables => [Schema, OctaveTable];

    protected override string Distribution => "the logistic-J";

    public override IEnumerable<OptionProblem> Check(Options options) =>
        options.Get(Method) == Discrete && options.Has(Intensity)
            ? [new(Intensity, "needs the continuous form; choose another method")]
            : [];

    public override string? Headline(Results results) =>
        Prose.AboutFits(
            results,
            Schema,
            "The logistic-J",
            [("ε", "epsilon_hat"), ("Δ", "outer_limit_hat")],
            SurveyWords.AboutLogisticJ
        );

    internal override string MethodsSentence(Results results) => "The logistic-J of Dewdney (2000) was fitted";

    protected override Fitted Fit(Survey survey, Options options) =>
        options.Get(Method) == Discrete ? FitDiscrete(survey) : FitContinuous(survey, options);

    private static Fitted FitDiscrete(Survey survey)
    {
        if (survey.Counts is null)
        {
            return new([], "not_counts");
        }

        if (DiscreteLogisticJ.Fit(survey.Counts) is not { } fit)
        {
            return new([], Status.AllSingletons);
        }

        Value[] values = [Value.Missing, fit.OuterLimit, SurveyFits.LogLikelihood(fit, survey)];
        return new(values, Status.Ok, units => fit.Cumulative((long)units));
    }

    private static Fitted FitContinuous(Survey survey, Options options)
    {
        var isPapers = options.Get(Method) == Paper;
        var fit = isPapers ? survey.FitLogisticJ() : LogisticJ.FitLikelihood(survey.Amounts);
        if (fit is null)
        {
            return new([], Status.NoEstimate);
        }

        var logLikelihood = isPapers ? Value.Missing : SurveyFits.LogLikelihood(fit, survey);
        List<Value> values = [fit.Epsilon, fit.OuterLimit, logLikelihood];
        if (options.Has(Intensity))
        {
            var intensity = options.Get(Intensity);
            var community = fit.InCommunity(intensity);
            values.Add(SurveyFits.CommunityRichness(community, survey, intensity));
            values.Add(community.Epsilon);
            values.Add(community.OuterLimit);
        }

        var status = isPapers && SurveyFits.OverfillsLowestClass(fit, survey) ? "nearest" : Status.Ok;
        return new([.. values], status, SurveyFits.ByClass(fit, survey));
    }
}
