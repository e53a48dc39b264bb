using Untb.Runner.Contract;

namespace Untb.Runner.Steps.Distributions;

/// <summary>The figure of `sampling_check`.</summary>
internal static class SamplingCheckFigures
{
    public static IEnumerable<Exhibit> Of(Results results)
    {
        if (results.Find(SamplingCheckStep.Schema.Name) is not { } table)
        {
            yield break;
        }

        yield return new Plot(
            SamplingCheckStep.Schema.Name,
            "Estimates of the community over their true values",
            [new(Mark.Points, table, "epsilon_ratio", "outer_limit_ratio") { Series = results.Varying(table) }]
        )
        {
            XLabel = "estimate of ε over the truth",
            YLabel = "estimate of Δ over the truth",
            LogX = true,
            LogY = true,
        };
    }
}
