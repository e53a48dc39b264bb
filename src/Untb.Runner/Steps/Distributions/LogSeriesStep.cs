using Untb.Models.Distributions;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Distributions;

internal sealed class LogSeriesStep : SurveyAnalysis
{
    private static readonly TableSchema Schema = new TableSchema(
        "log_series",
        "Fisher's log-series fitted to one sample.",
        [
            Column.Real("alpha_hat", "Fisher's α."),
            Column.Real("x_hat", "Fisher's x."),
            Column.Real(
                "log_likelihood",
                "The log-probability of the counts, species by species; missing for densities."
            ),
            Status.Column,
        ]
    ).FreeOfRawData();

    public override string Name => Schema.Name;

    public override string Description => "Fits Fisher's log-series and gives α. It takes densities too.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Unit];

    public override IReadOnlyList<TableSchema> Tables => [Schema, OctaveTable];

    protected override string Distribution => "the log-series";

    public override string? Headline(Results results) =>
        Prose.AboutFits(results, Schema, "Fisher's log-series", [("α", "alpha_hat")], SurveyWords.AboutLogSeries);

    internal override string MethodsSentence(Results results) =>
        "The log-series (Fisher et al. 1943) was fitted from the numbers of individuals and species";

    protected override Fitted Fit(Survey survey, Options options)
    {
        if (survey.FitLogSeries() is not { } fit)
        {
            return new([], Status.AllSingletons);
        }

        Value[] values = [SurveyFits.Alpha(fit, survey), fit.X, SurveyFits.LogLikelihood(fit, survey)];
        return new(values, Status.Ok, fit.Cumulative);
    }
}
