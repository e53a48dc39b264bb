using Untb.Models.Numerics;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Likelihood;

/// <summary>The posterior of one sample in words, with the priors that it rests on.</summary>
internal static class PosteriorWords
{
    public static string About(Row fit) =>
        $"The posterior medians are {Median(fit, "θ", "theta")} and {Median(fit, "m", "m")}, with {fit["prior"]}.";

    public static string Priors(Interval theta, Interval m, string shapeOfM) =>
        $"θ log-uniform from {Prose.Span(theta.Low, theta.High)} and m {shapeOfM} from {Prose.Span(m.Low, m.High)}";

    private static string Median(Row fit, string symbol, string stem) =>
        $"{symbol} = {Prose.Number(fit[$"{stem}_hat"].Real)} "
        + $"(95% interval {Prose.Span(fit[$"{stem}_low"].Real, fit[$"{stem}_high"].Real)})";
}
