using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Likelihood;

/// <summary>Etienne's fit to one sample in words, with how little the sample may say about it.</summary>
internal static class EtienneWords
{
    public const string NoTest =
        "The column ewens_p_value compares two neutral models, m = 1 and m below 1: it is no test of neutrality.";

    // The depth of the 95% profile intervals.
    private const double IntervalDepth = 1.92;

    public static string About(Row fit, Table maxima)
    {
        List<string> sentences =
        [
            $"Etienne's formula gives {Prose.Estimate(fit, "θ", "theta")} and {Prose.Estimate(fit, "m", "m")}.",
        ];
        if (fit["theta_low"].IsMissing)
        {
            sentences.Add("Set intervals: true to see how uncertain they are.");
        }

        if (maxima.RowCount > 1)
        {
            sentences.Add(AboutSecondPeak(fit, maxima.Rows.ElementAt(1)));
        }

        if (double.IsInfinity(fit["theta_high"].Real))
        {
            sentences.Add("The sample sets no upper limit on θ, so quote the intervals rather than the estimates.");
        }

        return string.Join(' ', sentences);
    }

    private static string AboutSecondPeak(Row fit, Row second)
    {
        var depth = fit["log_likelihood"].Real - second["log_likelihood"].Real;
        var place = $"θ = {Prose.Number(second["theta_hat"].Real)} and m = {Prose.Number(second["m_hat"].Real)}";
        var caveat = depth < IntervalDepth ? ", so the sample cannot choose between them" : "";
        return $"A second peak, at {place}, is {Prose.Number(Prose.Roughly(depth))} lower in log-likelihood{caveat}.";
    }
}
