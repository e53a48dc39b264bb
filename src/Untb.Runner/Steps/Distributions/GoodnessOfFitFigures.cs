using Untb.Runner.Contract;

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
        var score = $"{GoodnessOfFitStep.NeutralName}_score";
        var neutral = new Layer(Mark.Points, table, "logistic_j_score", score) { Label = "neutral" };
        HashSet<double> seen = [];
        var distinct = table.Where(row => seen.Add(row["logistic_j_score"].Real));
        var equal = new Layer(Mark.Line, distinct, "logistic_j_score", "logistic_j_score") { IsMuted = true };
        yield return new Plot("scores", "Scores at 10 degrees of freedom", [equal, .. rivals, neutral])
        {
            XLabel = "score of the logistic-J",
            YLabel = "score of the rival",
            Caption = "A point for each survey. A lower score is a better fit, so below the line the rival wins.",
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
