using Untb.Runner.Contract;

namespace Untb.Runner.Steps.Likelihood;

/// <summary>The support curve of Ewens' θ, with the ends of its interval.</summary>
internal static class EwensFigures
{
    public static IEnumerable<Exhibit> Of(Results results)
    {
        if (results.Find(EwensTables.Support.Name) is not { } curve)
        {
            yield break;
        }

        var fits = Status.Estimated(results.Find(EwensTables.Fit.Name)!);
        Layer[] layers =
        [
            new(Mark.Line, curve, "at_theta", "support"),
            new(Mark.Rule, fits, "theta_low", null) { IsMuted = true, Label = "support interval" },
            new(Mark.Rule, fits, "theta_high", null) { IsMuted = true },
        ];
        yield return new Plot(EwensTables.Support.Name, "Support for θ under Ewens' formula", layers)
        {
            XLabel = "θ",
            YLabel = "support",
            Facets = results.Varying(curve),
        };
    }
}
