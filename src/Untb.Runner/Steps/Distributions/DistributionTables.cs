using Untb.Models.Inference;
using Untb.Runner.Steps.Toolkit;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Distributions;

/// <summary>The tables of `distributions`, and the names of its candidates.</summary>
internal static class DistributionTables
{
    public const string Best = "best",
        Tied = "tied",
        Close = "close",
        Worse = "worse";

    public const string Edge = "edge";
    public const string Observed = "observed";

    public static readonly Column Distribution = Column.Text("distribution", "The distribution.").As(ColumnRole.Label);

    public static readonly TableSchema Fits = new TableSchema(
        "distributions",
        "One distribution, fitted to one sample.",
        [
            Distribution,
            Column.Integer("parameters", "Their number, which an edge does not lower."),
            Column.Real("log_likelihood", "The log-probability of the counts, species by species."),
            Column.Real("aicc", "Akaike's criterion, corrected for the number of species."),
            Column.Real("delta_aicc", "That, less the sample's lowest."),
            Column.Real("weight", "Its Akaike weight among the candidates."),
            Column.Text("verdict", $"`{Best}`; `{Tied}` for the best; `{Close}`, within 2 of the best; or `{Worse}`."),
            Column.Text(Status.Column.Name, $"`ok`, `{Edge}`, `empty`, or `{GoodnessOfFitStep.TooFew}` to compare."),
            Column.Text(Edge, "What it becomes, if the maximum is at an edge of its parameters."),
            Column.Integer("richness", "The sample's number of species."),
        ]
    ).FreeOfRawData();

    public static readonly TableSchema Estimates = new TableSchema(
        "distributions_estimates",
        "One parameter of one fit.",
        [
            Distribution,
            Column.Text("parameter", "Its name.").As(ColumnRole.Label),
            Column.Real("estimate", "Its value, which at an edge may be 0 or infinite."),
        ]
    ).FreeOfRawData();

    public static readonly TableSchema Octaves = new(
        "distributions_octaves",
        "One doubling class of one sample, for one distribution.",
        [
            Distribution,
            .. PrestonStep.ClassColumns,
            Column.Integer(Observed, "The species in it.").AsRawData(),
            Column.Real("expected", "Those that the fit expects."),
        ]
    );

    public static readonly TableSchema Ranks = new(
        "distributions_ranks",
        $"A point of one distribution's rank-abundance curve, or of the sample's, which is called `{Observed}`.",
        [
            Distribution,
            Column.Real("rank", "The rank, from 1 for the commonest; for a fit, its expectation."),
            Column.Real("abundance", "The abundance.").AsRawData(),
        ]
    );

    public static readonly TableSchema Wins = new TableSchema(
        "distribution_wins",
        "One distribution, over all the samples of a cell or group.",
        [
            Distribution,
            Column.Integer("samples", "Those on which the distributions could be compared."),
            Column.Integer("left_out", "The others, which are empty or have too few species."),
            Column.Integer("wins", "Those on which it alone has the lowest AICc."),
            Column.Integer("ties", "Those on which it shares the lowest."),
            Column.Integer("clear_wins", "The wins by 2 or more."),
            Column.Share("share", "samples", "Its wins, as a share of the samples."),
            Column.Real("mean_weight", "Its mean Akaike weight."),
        ]
    ).FreeOfRawData();

    /// <summary>Each candidate's name in specs and tables, and in sentences.</summary>
    public static IReadOnlyList<(Candidate Candidate, string Name, string Words)> Candidates { get; } =
    [
        (Candidate.LogSeries, "log_series", "the log-series"),
        (Candidate.PoissonLognormal, "poisson_lognormal", "the Poisson-lognormal"),
        (Candidate.NegativeBinomial, "negative_binomial", "the negative binomial"),
        (Candidate.Zipf, "zipf", "the Zipf distribution"),
        (Candidate.Geometric, "geometric", "the geometric distribution"),
        (Candidate.LogisticJ, "logistic_j", "the logistic-J"),
        (Candidate.Neutral, "neutral", "the neutral model"),
    ];

    public static string NameOf(Candidate candidate) => Candidates.First(each => each.Candidate == candidate).Name;

    public static string WordsFor(Row row) => Candidates.First(each => each.Name == row[Distribution.Name]).Words;
}
