using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Distributions;

/// <summary>The figures of `goodness_of_fit`, for more than one survey.</summary>
internal static class GoodnessOfFitFigures
{
    public static IEnumerable<Exhibit> Of(Results results)
    {
        if (results.Find(GoodnessOfFitStep.TableName) is not { RowCount: > 1 } table)
        {
            yield break;
        }

        var rivals = GoodnessOfFitStep.Rivals.Select(name =>
            new Layer(Mark.Points, table, "logistic_j_score", $"{name}_score") { Label = name }
        );
        var score = results.NameOf(Column.Real($"{GoodnessOfFitStep.NeutralName}_score", ""));
        var neutral = new Layer(Mark.Points, table, "logistic_j_score", score) { Label = "neutral" };
        yield return new Plot("scores", "Scores at 10 degrees of freedom", [.. rivals, neutral])
        {
            XLabel = "score of the logistic-J",
            YLabel = "score of the rival",
            Caption = "A point for each survey. A lower score is a better fit.",
        };

        yield return new Plot(
            "maximum_abundance",
            "Greatest abundance against the outer limit",
            [new(Mark.Histogram, table, "max_percent", null)]
        )
        {
            XLabel = "greatest abundance, % of the outer limit",
            YLabel = "surveys",
        };
    }
}
