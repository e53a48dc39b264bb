using Untb.Runner.Contract;

namespace Untb.Runner.Steps.Sites;

/// <summary>The figure of `multi_sample`.</summary>
internal static class MultiSampleFigures
{
    public static IEnumerable<Exhibit> Of(Results results)
    {
        if (results.Find(MultiSampleTables.Sites.Name) is not { } sites)
        {
            yield break;
        }

        // Samples with the same I differ in m if they differ in size, so m would mostly show the sizes.
        var points = new Layer(Mark.Points, sites, Identity.Sample.Name, "immigrants_hat")
        {
            Low = "immigrants_low",
            High = "immigrants_high",
        };
        yield return new Plot(MultiSampleTables.Sites.Name, "Immigration by sample", [points])
        {
            YLabel = "immigration number I",
            LogY = true,
            Facets = results.VaryingOccasions(sites),
            Caption = "With 95% intervals. Unlike m, I does not depend on a sample's size.",
        };
    }
}
