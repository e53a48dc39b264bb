using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Sites;

/// <summary>The fit of a whole table in words: the estimates, the choice of variant, and the test.</summary>
internal static class MultiSampleWords
{
    private const string Subject = "The likelihood of all samples together";
    private const double Level = 0.05;

    // A lead of under 2 in AIC is commonly held not to separate two models.
    private const double ClearLead = 2;

    public static IEnumerable<string> Headlines(Results results, MultiSampleStep step)
    {
        if (results.Find(MultiSampleTables.Fit.Name) is not { } fits)
        {
            return [];
        }

        var estimated = Status.Estimated(fits);
        if (estimated.RowCount == 0)
        {
            return [$"{Subject} gives no estimate: {Status.Explain(fits.Rows)}."];
        }

        var tests = results.Find(MultiSampleTables.Test.Name);
        if (fits.RowCount > 1)
        {
            return [AboutMany(fits, estimated, tests)];
        }

        var isShared = results.OptionsOf(step).First().Get(MultiSampleStep.Variant) == MultiSampleStep.Shared;
        string?[] paragraphs =
        [
            AboutFit(fits.Rows.First(), results.Load(MultiSampleTables.Sites.Name), isShared),
            AboutVariants(results.Load(MultiSampleTables.Variants.Name)),
            tests is null ? null : AboutTest([.. tests.Rows]),
        ];
        return paragraphs.OfType<string>();
    }

    private static string AboutMany(Table fits, Table estimated, Table? tests)
    {
        var text = $"{Subject} gives θ = {Prose.Range(estimated, "theta_hat")} in {estimated.RowCount:n0} of the "
            + $"{fits.RowCount:n0} cells of the grid.";
        var joint = tests?.Rows.Where(row => row["statistic"] == "joint").ToList() ?? [];
        var rejected = joint.Count(row => row["p_value"].Real <= Level);
        return joint.Count == 0
            ? text
            : $"{text} At the 5% level, the test of the whole table rejects the neutral model in {rejected:n0} of the "
                + $"{joint.Count:n0} tested.";
    }

    private static string AboutFit(Row fit, Table sites, bool isShared)
    {
        var samples = fit["samples"].Integer;
        var subject = samples == 1
            ? "With one sample this is Etienne's formula, which"
            : $"The likelihood of all {samples:n0} samples together";
        List<string> sentences = [$"{subject} gives {Prose.Estimate(fit, "θ", "theta")}."];
        if (double.IsInfinity(fit["theta_hat"].Real))
        {
            sentences.Add("That is an edge: no species is in two samples, so every immigrant may be of a new one.");
        }

        var informative = sites.Where(row => !row["m_hat"].IsMissing);
        var m = Prose.Range(informative, "m_hat");
        if (informative.RowCount == 0)
        {
            sentences.Add("No sample has two individuals, so nothing can be said of immigration.");
        }
        else if (isShared)
        {
            var immigrants = Prose.Estimate(fit, "I", "immigrants");
            var bySample = samples > 1 ? " by sample" : "";
            sentences.Add($"The immigration number is {immigrants}, which is m = {m}{bySample}.");
        }
        else
        {
            sentences.Add($"The immigration numbers are I = {Prose.Range(informative, "immigrants_hat")}, or m = {m}.");
        }

        sentences.AddRange(AboutEdge(informative, 1, "no limit to dispersal shows"));
        sentences.AddRange(AboutEdge(informative, 0, "there is but one species to go by"));
        return string.Join(' ', sentences);
    }

    private static IEnumerable<string> AboutEdge(Table sites, int m, string meaning)
    {
        var names = sites.Rows.Where(row => row["m_hat"].Real == m).Select(row => $"{row["sample"]}").ToList();
        if (names.Count > 0)
        {
            var which = names.Count == sites.RowCount ? "The estimate" : $"For {Prose.Few(names, 3)} the estimate";
            yield return $"{which} is at the edge m = {m}: {meaning}.";
        }
    }

    private static string? AboutVariants(Table variants)
    {
        if (variants.Rows.ToList() is not [var shared, var each] || each["ratio_p_value"].IsMissing)
        {
            return null;
        }

        var lead = shared["aic"].Real - each["aic"].Real;
        var verdict = lead switch
        {
            >= ClearLead => $"AIC prefers an I for each sample to one for all, by {lead:#,0.0}",
            <= -ClearLead => $"AIC prefers one I for all samples to one for each, by {-lead:#,0.0}",
            _ => "AIC does not choose between one I for all samples and one for each",
        };
        var p = CellFormat.Show(each, "ratio_p_value", 2);
        return $"{verdict} (likelihood ratio, p {(p[0] == '<' ? $"< {p[1..]}" : $"= {p}")}). Both models are neutral.";
    }

    private static string AboutTest(List<Row> rows)
    {
        var (turnover, axis, joint) = (rows[0], rows[1], rows[2]);
        var bootstrap = joint["bootstrap"].Integer;
        var statistics = axis["p_value"].IsMissing ? 1 : 2;
        var least = statistics / (bootstrap + 1.0);
        var p = $"p = {joint["p_value"].ToString(2)}";
        if (least > Level)
        {
            return "The test of the whole table cannot reject at the 5% level with "
                + $"{Plural.Of(bootstrap, "neutral table")} ({p}); raise bootstrap.";
        }

        if (joint["p_value"].Real > Level)
        {
            return $"The test of the whole table finds no departure from the neutral model ({p}). That does not show "
                + "that the samples are neutral: "
                + "the test sees only differences between samples, and needs many of them.";
        }

        List<string> findings = [];
        if (statistics * turnover["p_value"].Real <= Level)
        {
            findings.Add($"the common species differ more between samples (G_ST is {Against(turnover)})");
        }

        if (statistics * axis["p_value"].Real <= Level)
        {
            findings.Add($"more of the variation between samples lies along one axis ({Against(axis)})");
        }

        var isLeast = joint["p_value"].Real <= least * (1 + 1e-9);
        var floor = isLeast ? $", the least that {bootstrap:n0} tables can give" : "";
        return $"The test of the whole table rejects the fitted model ({p}{floor}). Compared with neutral tables, "
            + $"{Prose.List(findings)}. Habitats can do that, and so can neutral dispersal between neighbouring sites.";
    }

    private static string Against(Row row) => $"{row["value"].ToString(2)} against {row["neutral_mean"].ToString(2)}";
}
