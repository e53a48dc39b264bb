using Untb.Runner.Contract;

namespace Untb.Runner.Steps.Likelihood;

/// <summary>The joint posterior of θ and m, with its medians.</summary>
internal static class PosteriorFigures
{
    public static IEnumerable<Exhibit> Of(Results results)
    {
        if (results.Find(PosteriorStep.Joint.Name) is not { } grid)
        {
            yield break;
        }

        var name = PosteriorStep.Schema.Name;
        Layer[] layers =
        [
            new(Mark.Contours, grid, "at_theta", "at_m") { Z = "log_probability" },
            new(Mark.Points, results.Find(name)!, "theta_hat", "m_hat") { Label = "medians" },
        ];
        yield return EtienneFigures.OverThetaAndM(name, "Joint posterior of θ and m", layers) with
        {
            Facets = results.Varying(grid),
            Caption = "Contours lie 2, 4, 8, 16, 32 and 64 units of log-density below the top.",
        };
    }
}
