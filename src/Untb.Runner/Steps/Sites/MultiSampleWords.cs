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
        var variants = results.Load(MultiSampleTables.Variants.Name);
        var mayBeUnequal =
            isShared && variants.Rows.ToList() is [var shared, var each] && Lead(each, shared) >= ClearLead;
        string?[] paragraphs =
        [
            AboutFit(fits.Rows.First(), results.Load(MultiSampleTables.Sites.Name), isShared),
            AboutVariants(variants),
            tests is null ? null : AboutTest([.. tests.Rows], mayBeUnequal),
        ];
        return paragraphs.OfType<string>();
    }

    private static string AboutMany(Table fits, Table estimated, Table? tests)
    {
        var text = $"{Subject} gives θ = {Prose.Range(estimated, "theta_hat")} over "
            + $"{Plural.Of(estimated.RowCount, "cell")} of the grid"
            + (estimated.RowCount < fits.RowCount ? $", and none for {fits.RowCount - estimated.RowCount:n0}." : ".");
        var all = tests?.Rows.Chunk(3).ToList() ?? [];
        var able = all.FindAll(test => LeastPValue(test) <= Level);
        if (able.Count > 0)
        {
            var rejected = able.Count(test => test[^1]["p_value"].Real <= Level);
            text += $" At the 5% level, the test of the whole table rejects the fitted model in {rejected:n0} of "
                + $"{able.Count:n0}.";
        }

        return able.Count == all.Count
            ? text
            : $"{text} In {Plural.Of(all.Count - able.Count, "cell")} the test cannot reject; raise bootstrap.";
    }

    // A test's rows are turnover, the first axis and the joint one.
    private static int Statistics(Row[] test) => test[1]["p_value"].IsMissing ? 1 : 2;

    private static double LeastPValue(Row[] test) => Statistics(test) / (test[^1]["bootstrap"].Integer + 1.0);

    private static string AboutFit(Row fit, Table sites, bool isShared)
    {
        var samples = fit["samples"].Integer;
        var subject = samples == 1
            ? "With one sample this is Etienne's formula, which"
            : $"The likelihood of the {samples:n0} samples together";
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
            var bySample = m.Contains(" to ", StringComparison.Ordinal) ? ", by the sample's size" : "";
            sentences.Add($"The immigration number is {immigrants}, which is m = {m}{bySample}.");
        }
        else
        {
            sentences.Add($"The immigration numbers are I = {Prose.Range(informative, "immigrants_hat")}, or m = {m}.");
        }

        sentences.AddRange(AboutEdge(informative, 1, "no limit to dispersal shows"));
        sentences.AddRange(AboutEdge(informative, 0, "there is only one species to go by"));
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

    private static double Lead(Row variant, Row other) => other["aic"].Real - variant["aic"].Real;

    private static string? AboutVariants(Table variants)
    {
        if (variants.Rows.ToList() is not [var shared, var each] || each["ratio_p_value"].IsMissing)
        {
            return null;
        }

        var lead = Lead(each, shared);
        var verdict = lead switch
        {
            >= ClearLead => $"AIC prefers an I for each sample to one for all, by {lead:#,0.0}",
            <= -ClearLead => $"AIC prefers one I for all samples to one for each, by {-lead:#,0.0}",
            _ => "AIC does not choose between one I for all samples and one for each",
        };
        var p = CellFormat.Show(each, "ratio_p_value", 2);
        return $"{verdict} (likelihood ratio, p {(p[0] == '<' ? $"< {p[1..]}" : $"= {p}")}). "
            + "That is no test of neutrality, which both assume.";
    }

    private static string AboutTest(Row[] rows, bool mayBeUnequal)
    {
        var (turnover, axis, joint) = (rows[0], rows[1], rows[2]);
        var bootstrap = joint["bootstrap"].Integer;
        var statistics = Statistics(rows);
        var least = LeastPValue(rows);
        var p = $"p = {joint["p_value"].ToString(2)}";
        if (least > Level)
        {
            return "The test of the whole table cannot reject at the 5% level with "
                + $"{Plural.Of(bootstrap, "neutral table")} ({p}); raise bootstrap.";
        }

        if (joint["p_value"].Real > Level)
        {
            return $"The test of the whole table finds no departure from the neutral model ({p}). That does not show "
                + "that the samples are neutral: the test sees only samples that differ too much, not those that are "
                + "too alike, and it needs many of them.";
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
        var causes = mayBeUnequal
            ? "Unequal immigration alone can do that, so test again with an I for each sample (immigration: each)."
            : "Habitats can do that, and so can neutral dispersal between neighbouring sites.";
        return $"The test of the whole table rejects the fitted model ({p}{floor}). Compared with neutral tables, "
            + $"{Prose.List(findings)}. {causes}";
    }

    private static string Against(Row row) => $"{row["value"].ToString(2)} against {row["neutral_mean"].ToString(2)}";
}
