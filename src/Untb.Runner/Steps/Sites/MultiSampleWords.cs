using Untb.Runner.Contract;
using Untb.Runner.Tables;
using static Untb.Models.Inference.VariantComparison;

namespace Untb.Runner.Steps.Sites;

/// <summary>The fit of a whole table in words: the estimates, and the choice of variant.</summary>
internal static class MultiSampleWords
{
    private const string Subject = "The likelihood of all samples together";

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

        if (fits.RowCount > 1 || results.IsRepeated)
        {
            return [AboutMany(fits, estimated, results)];
        }

        var isShared = results.OptionsOf(step).First().Get(MultiSampleStep.Variant) == MultiSampleStep.Shared;
        var variants = results.Load(MultiSampleTables.Variants.Name);
        string?[] paragraphs =
        [
            AboutFit(fits.Rows.First(), results.Load(MultiSampleTables.Sites.Name), isShared),
            AboutVariants(variants),
        ];
        return paragraphs.OfType<string>();
    }

    /// <summary>Whether a lone census was fitted with one I although AIC clearly prefers one for each sample.</summary>
    public static bool MayBeUnequal(Results results) =>
        results.Find(MultiSampleTables.Variants.Name)?.Rows.ToList() is [var shared, var each]
        && results.Load(MultiSampleTables.Fit.Name).Rows.First()["immigrants_hat"] is { IsMissing: false }
        && Lead(each, shared) >= ClearLead;

    private static string AboutMany(Table fits, Table estimated, Results results)
    {
        var others = fits.RowCount - estimated.RowCount;
        var rest = others == 0 ? "." : $", and none for {others:n0}.";
        if (!results.IsRepeated)
        {
            return $"{Subject} gives θ = {Prose.Range(estimated, "theta_hat")} over "
                + $"{Prose.Occasions(results, estimated.RowCount)}{rest}"
                + Prose.OpenIntervals(estimated, "θ", "theta_hat");
        }

        var sites = results.Find(MultiSampleTables.Sites.Name);
        var isShared = estimated.Rows.All(row => !row["immigrants_hat"].IsMissing);
        var immigrants = (isShared ? estimated : sites) is { } table
            ? $" and I = {Prose.CellMedians(results, table, "immigrants_hat")}"
            : "";
        return $"{Subject} gives median estimates of θ = {Prose.CellMedians(results, estimated, "theta_hat")}"
            + $"{immigrants} over {estimated.RowCount:n0} {Prose.Datasets(results, estimated.RowCount)}{rest}";
    }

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
            sentences.Add(
                $"The immigration numbers are I = {Prose.Range(informative, "immigrants_hat")}, or m = {m}."
                    + Prose.OpenIntervals(informative, "I", "immigrants_hat")
            );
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
        var shown = p[0] == '<' ? $"p < {p[1..]}" : $"p = {p}";
        var disagrees = lead < ClearLead && each["ratio_p_value"].Real < 0.05;
        var ratio = disagrees
            ? $", but the likelihood ratio rejects one for all ({shown})"
            : $" (likelihood ratio, {shown})";
        return $"{verdict}{ratio}. That is no test of neutrality, which both assume.";
    }
}
