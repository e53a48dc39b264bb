using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Likelihood;

/// <summary>Etienne's likelihood surface or, where it was not written, the estimates of many samples.</summary>
internal static class EtienneFigures
{
    public static IEnumerable<Exhibit> Of(Results results)
    {
        var fits = results.Find(EtienneStep.Fit.Name);
        var surface = results.Find(EtienneStep.Surface.Name);
        if (surface is not null && results.Find(EtienneStep.Maxima.Name) is { } maxima)
        {
            yield return Surface(surface, maxima, results.Varying(fits!));
        }
        else if (fits is { RowCount: > 1 })
        {
            var estimates = new Layer(Mark.Points, fits, "theta_hat", "m_hat") { Series = results.VaryingAxes(fits) };
            yield return OverThetaAndM(EtienneStep.Fit.Name, "Estimates of θ and m", [estimates, .. Truth(results)]);
        }
    }

    /// <summary>A plot with θ along the bottom and m up the side, both on logarithmic scales.</summary>
    public static Plot OverThetaAndM(string name, string title, Layer[] layers) =>
        new(name, title, layers)
        {
            XLabel = "θ",
            YLabel = "m",
            LogX = true,
            LogY = true,
        };

    private static Plot Surface(Table surface, Table maxima, IReadOnlyList<string> facets)
    {
        var highest = maxima.Where(row => row["rank"].Real == 1);
        var lesser = maxima.Where(row => row["rank"].Real > 1);
        Layer[] layers =
        [
            new(Mark.Contours, surface, "at_theta", "at_m") { Z = "log_likelihood" },
            new(Mark.Points, highest, "theta_hat", "m_hat") { Label = "global maximum" },
            new(Mark.Points, lesser, "theta_hat", "m_hat") { Label = "lesser peak" },
        ];
        return OverThetaAndM(EtienneStep.Surface.Name, "Etienne's likelihood surface", layers) with
        {
            Facets = facets,
            Caption = "Contours lie 2, 4, 8, 16, 32 and 64 units of log-likelihood below the top.",
        };
    }

    private static IEnumerable<Layer> Truth(Results results)
    {
        if (results.Cells is [var cell] && EtienneBias.TruthOf(cell) is var (theta, m))
        {
            var table = new Table(new TableSchema("truth", "", [Column.Real("theta", ""), Column.Real("m", "")]));
            table.Add(theta, m);
            yield return new Layer(Mark.Points, table, "theta", "m") { Label = "true values", Look = Look.Reference };
        }
    }
}
