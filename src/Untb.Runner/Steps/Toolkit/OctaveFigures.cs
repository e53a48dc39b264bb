using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Toolkit;

/// <summary>The figure that the steps share which set a fit against the octaves of a sample.</summary>
internal static class OctaveFigures
{
    /// <summary>The column `observed` as bars, under the layers of what is expected.</summary>
    public static Plot ObservedAgainst(string name, string title, Table table, Results results, Layer[] expected)
    {
        var observed = new Layer(Mark.Bars, table, "abundances", "observed") { Label = "observed", IsMuted = true };
        return new Plot(name, title, [observed, .. expected])
        {
            XLabel = "abundance",
            YLabel = "species",
            Facets = results.VaryingCells(table),
        };
    }
}
