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
        yield return new Plot("scores", "Scores at 10 degrees of freedom", [.. rivals])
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
