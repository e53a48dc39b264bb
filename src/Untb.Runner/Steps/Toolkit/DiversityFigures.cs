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

        var labels = results.Varying(table);
        var isCrowded = table.Rows.DistinctBy(row => Prose.Where(row, labels)).Count() > MostColoured;
        var facets = isCrowded ? results.VaryingAxes(table) : [];

        // A few chosen sizes make no curve.
        var hasOwnSizes = results.Analyses.SelectMany(results.OptionsOf).Any(each => each.Has(DiversityStep.Sizes));
        var layer = new Layer(hasOwnSizes ? Mark.Points : Mark.Line, table, "size", "richness")
        {
            Series = [.. labels.Except(facets)],
            IsMuted = isCrowded,
        };
        yield return new Plot(DiversityStep.Curve.Name, "Rarefaction", [layer])
        {
            XLabel = "individuals drawn",
            YLabel = "mean number of species",
            YRange = (0, table.Rows.Max(row => row["richness"].Real)),
            Facets = facets,
            Caption = hasOwnSizes
                ? null
                : "A curve for each sample. One that still rises steeply at its end has missed many species: see its "
                    + "coverage in the table diversity.",
        };
    }
}
