using Untb.Models.Inference;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Distributions;

/// <summary>How a comparison of paired scores appears in a table.</summary>
internal static class ScoreColumns
{
    public static IReadOnlyList<Column> All { get; } =
    [
        Column.Integer("surveys", "The surveys compared."),
        Column.Real(
            "logistic_j_mean",
            "The logistic-J's mean score at 10 degrees of freedom; a true distribution's would be 10."
        ),
        Column.Real("rival_mean", "The rival's."),
        Column.Real("difference", "The rival's less the logistic-J's. Above 0 it favours the logistic-J."),
        Column.Real("margin_95", "The half-width of its paired 95% interval."),
        Column.Real("margin_99", "The same at 99%."),
        Column.Integer("logistic_j_below_median", "The logistic-J's scores below 9.342."),
        Column.Integer("rival_below_median", "The rival's."),
    ];

    public static Value[] Of(PairedScores scores) =>
        [
            scores.Count,
            scores.Means.First,
            scores.Means.Second,
            scores.Difference.Mean,
            scores.Margin(0.95),
            scores.Margin(0.99),
            scores.BelowMedian.First,
            scores.BelowMedian.Second,
        ];
}
