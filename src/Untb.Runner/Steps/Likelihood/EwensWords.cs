using Untb.Runner.Contract;

namespace Untb.Runner.Steps.Likelihood;

/// <summary>Ewens' fit in words.</summary>
internal static class EwensWords
{
    public static string? Headline(Results results) =>
        Prose.AboutFits(results, EwensTables.Fit, "Ewens' formula", [("θ", "theta_hat")], row =>
            $"Ewens' formula gives θ = {Prose.Number(row["theta_hat"].Real)} "
            + $"(support interval {Prose.Span(row["theta_low"].Real, row["theta_high"].Real)})."
        );
}
