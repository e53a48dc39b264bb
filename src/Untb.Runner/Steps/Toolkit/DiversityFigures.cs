using Untb.Runner.Contract;

namespace Untb.Runner.Steps.Toolkit;

/// <summary>The rarefaction curves.</summary>
internal static class DiversityFigures
{
    // More have no colours of their own.
    private const int MostColoured = 8;

    public static IEnumerable<Exhibit> Of(Results results)
    {
        if (results.Find(DiversityStep.Curve.Name) is not { } table)
        {
            yield break;
        }

        var facets = results.VaryingAxes(table);
        var series = results.Varying(table).Except(facets).ToList();
        var curves = table.Rows.DistinctBy(row => Prose.Where(row, series)).Count();
        var layer = new Layer(Mark.Line, table, "size", "richness")
        {
            Series = series,
            IsMuted = curves > MostColoured,
        };
        yield return new Plot(DiversityStep.Curve.Name, "Rarefaction", [layer])
        {
            XLabel = "individuals drawn",
            YLabel = "mean number of species",
            Facets = facets,
            Caption = "A curve for each sample. One that still rises steeply at its end has missed many species.",
        };
    }
}
