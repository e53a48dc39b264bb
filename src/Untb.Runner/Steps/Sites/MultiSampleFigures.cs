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

        var points = new Layer(Mark.Points, sites, Identity.Sample.Name, "m_hat") { Low = "m_low", High = "m_high" };
        yield return new Plot(MultiSampleTables.Sites.Name, "Immigration by sample", [points])
        {
            YLabel = "m",
            Facets = results.VaryingAxes(sites),
            Caption = "With 95% intervals. Where the samples share one I, m differs only by their sizes.",
        };
    }
}
