using Untb.Models.Distributions;
using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Distributions;

internal sealed class GoodnessOfFitStep : SurveyAnalysis
{
    public const string TableName = "goodness_of_fit",
        LogisticJName = "logistic_j";

    public const string NeutralName = "neutral";
    public const string TooFew = "too_few_species";

    public static readonly string[] Rivals = ["log_series", "poisson_lognormal"];

    private static readonly Option<int> LeastSpecies = Option
        .Integer("min_species", "A survey with fewer species is left out.", 1, Limits.Individuals)
        .Or(30);
    private static readonly Option<double> LeastExpected = Option
        .Real("min_expected", "The species that a pooled class must expect.", Bounds.AtLeast(0.5))
        .Or(5);

    private static readonly TableSchema Schema = new(
        TableName,
        "Three distributions and the neutral model on one survey.",
        [
            Column.Integer("richness", "Its number of species."),
            Column.Real("max_abundance", "The greatest amount.").AsRawData(),
            Column.Real("outer_limit_hat", "The logistic-J's Δ, fitted the paper's way."),
            Column.Real("max_percent", "The greatest amount as a percentage of Δ.").AsRawData(),
            .. Rivals.Prepend(LogisticJName).SelectMany(ColumnsOf),
            Column.Text(Status.Column.Name, "`ok`, or why the logistic-J and the log-series cannot be compared here."),
            .. ColumnsOf(NeutralName)[..3],
        ]
    );

    public override string Name => TableName;

    public override string Description =>
        "Scores the logistic-J, the log-series and the Poisson-lognormal by chi-square and by AIC, and the "
        + "neutral model by chi-square. It takes densities too.";

    public override int Version => 4;

    public override IReadOnlyList<Option> Keys => [LeastSpecies, LeastExpected, Unit];

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    internal override IEnumerable<string> Headlines(Results results) =>
        new[]
        {
            GoodnessOfFitWords.ByAic(results),
            GoodnessOfFitWords.AboutNeutral(results),
            GoodnessOfFitWords.LeftOut(results, LeastSpecies),
        }.OfType<string>();

    public override IEnumerable<Exhibit> Exhibits(Results results) => GoodnessOfFitFigures.Of(results);

    internal override string MethodsSentence(Results results) =>
        "The logistic-J (Dewdney 2000), the log-series (Fisher et al. 1943) and the Poisson-lognormal (Bulmer "
        + "1974) were scored by Pearson's chi-square on pooled classes and, for counts, by AIC"
        + (GoodnessOfFitWords.AboutNeutral(results) is null
            ? ""
            : "; for counts, the neutral model (Etienne 2005) was scored by chi-square alone");

    protected override Fitted Fit(Survey survey, Options options)
    {
        var richness = survey.Amounts.Count;
        var most = survey.Amounts.Max();
        if (richness < options.Get(LeastSpecies))
        {
            return new([richness, most], TooFew);
        }

        var leastExpected = options.Get(LeastExpected);
        var logisticJ = survey.FitLogisticJ();
        var logSeries = survey.FitLogSeries();
        var logisticJCells = CellsOf(FitScore.OfLogisticJ(logisticJ, survey, leastExpected));
        var logSeriesCells = CellsOf(FitScore.OfLogSeries(logSeries, survey, leastExpected));
        Value[] values =
        [
            richness,
            most,
            logisticJ?.OuterLimit,
            100 * most / logisticJ?.OuterLimit,
            .. logisticJCells,
            .. logSeriesCells,
            .. CellsOf(FitScore.OfPoissonLognormal(survey, leastExpected)),
            .. CellsOf(FitScore.OfNeutral(survey, leastExpected))[..3],
        ];
        if (logisticJ is null || logSeries is null)
        {
            return new(values, Status.NoEstimate);
        }

        var lacksChiSquare = logisticJCells[0].IsMissing || logSeriesCells[0].IsMissing;
        return new(values, lacksChiSquare ? "too_few_classes" : Status.Ok);
    }

    private static Column[] ColumnsOf(string distribution) =>
        [
            Column.Real($"{distribution}_chi_square", "Pearson's statistic."),
            Column.Integer($"{distribution}_df", "Its degrees of freedom."),
            Column.Real($"{distribution}_score", "The same at 10 degrees of freedom."),
            Column.Real(
                $"{distribution}_aic",
                distribution == LogisticJName ? "AIC of the discrete form, for counts only." : "AIC, for counts only."
            ),
        ];

    private static Value[] CellsOf(FitScore score) =>
        [score.Test?.Statistic, score.Test?.Degrees, score.Test?.Score, score.Aic];
}
