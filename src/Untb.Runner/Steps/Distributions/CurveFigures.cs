using Untb.Runner.Contract;

namespace Untb.Runner.Steps.Distributions;

/// <summary>The figure of `curve`: a community beside its veil curve.</summary>
internal static class CurveFigures
{
    public static IEnumerable<Exhibit> Of(Results results)
    {
        if (results.Find(CurveStep.Curve.Name) is not { } table)
        {
            yield break;
        }

        yield return new Plot(
            CurveStep.Curve.Name,
            "Species by abundance",
            [
                new(Mark.Line, table, "abundance", "density") { Label = "community" },
                new(Mark.Line, table.Where(row => row["seen"] != row["density"]), "abundance", "seen")
                {
                    Label = "seen in the sample",
                },
            ]
        )
        {
            YLabel = "species for each unit of abundance",
            Facets = results.Varying(table),
        };
    }
}
