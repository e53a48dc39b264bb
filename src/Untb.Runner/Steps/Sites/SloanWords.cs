using Untb.Runner.Contract;
using Untb.Runner.Tables;
using static Untb.Models.Inference.VariantComparison;

namespace Untb.Runner.Steps.Sites;

/// <summary>Sloan's model in words, with the conventional figures and the better ones told apart.</summary>
internal static class SloanWords
{
    public static IEnumerable<string> Headlines(Results results, bool hasSourcePool)
    {
        if (results.Find(SloanTables.Fit.Name) is not { } fits)
        {
            return [];
        }

        var fitted = fits.Where(row => !row["mean_depth"].IsMissing);
        if (fitted.RowCount == 0)
        {
            return [$"Sloan's model gives no estimate: {Status.Explain(fits.Rows)}."];
        }

        if (results.IsRepeated)
        {
            return
            [
                $"Over {fitted.RowCount:n0} {Prose.Datasets(results, fitted.RowCount)}, Sloan's model has a median Nm "
                    + $"of {Prose.CellMedians(results, fitted, "nm_hat")} by the conventional fit, which can be far "
                    + $"off, and of {Prose.CellMedians(results, fitted, "likelihood_nm_hat")} by the exact likelihood.",
            ];
        }

        if (fits.RowCount > 1)
        {
            var some = fitted.RowCount < fits.RowCount ? $"{fitted.RowCount:n0} of " : "";
            var worse = fitted.Rows.Count(row => row["aic"].Real >= row["binomial_aic"].Real + ClearLead);
            var better = fitted.Rows.Count(row => row["aic"].Real <= row["binomial_aic"].Real - ClearLead);
            return
            [
                $"Over {some}{Prose.Occasions(results, fits.RowCount)}, Sloan's model has "
                    + $"Nm = {Prose.Range(fitted, "nm_hat")} by the conventional fit, which can be far off, and "
                    + $"{Prose.Range(fitted, "likelihood_nm_hat")} by the exact likelihood.",
                $"The conventional fit has m = {Prose.Range(fitted, "m_hat")} and "
                    + $"R² = {Prose.Range(fitted, "r_squared")}. AIC prefers it in {better:n0} of them, and the "
                    + $"binomial model of random sampling in {worse:n0}. Neither is evidence of neutrality.",
            ];
        }

        var fit = fits.Rows.First();
        string?[] paragraphs =
        [
            ByLikelihood(fit, hasSourcePool),
            Conventional(fit),
            Flags(fit, results.Load(SloanTables.Taxa.Name)),
        ];
        return paragraphs.OfType<string>();
    }

    private static string Conventional(Row fit)
    {
        const string Subject = "The conventional fit";
        if (fit["nm_hat"].IsMissing)
        {
            return $"{Subject} gives no estimate: no finite Nm fits the frequencies best.";
        }

        var rSquared = fit["r_squared"];
        List<string> sentences =
        [
            $"{Subject} gives m = {Prose.Number(fit["m_hat"].Real)} and {Prose.Estimate(fit, "Nm", "nm")}"
                + (rSquared.IsMissing ? "." : $", with R² = {rSquared.ToString(3)}."),
            $"Of {fit["taxa"].Integer:n0} taxa, its band leaves {fit["above"].Integer:n0} above and "
                + $"{fit["below"].Integer:n0} below.",
        ];
        if (!fit["aic"].IsMissing)
        {
            sentences.Add(AgainstBinomial(fit));
        }

        if (rSquared.Real < 0)
        {
            sentences.Add(
                "A negative R² means that the curve predicts the frequencies worse than their mean does. That is no "
                    + "test: neutral tables can give it too."
            );
        }

        if (fit["m_hat"].Real > 1)
        {
            sentences.Add("This m is Nm/N and not a probability, so it can pass 1.");
        }

        sentences.Add(
            "These are the figures that other studies quote, but the fit is biased by an amount that changes with "
                + "depth, and neutral taxa often leave the band."
        );
        return string.Join(' ', sentences);
    }

    private static string AgainstBinomial(Row fit)
    {
        var lead = fit["binomial_aic"].Real - fit["aic"].Real;
        var verdict = lead switch
        {
            >= ClearLead => $"prefers Sloan's by {lead:#,0.0}, which is no evidence of neutrality",
            <= -ClearLead => $"prefers it by {-lead:#,0.0}",
            _ => "does not choose between them",
        };
        return $"The binomial model of random sampling has R² = {fit["binomial_r_squared"].ToString(3)}, and AIC "
            + $"{verdict}.";
    }

    private static string? ByLikelihood(Row fit, bool hasSourcePool)
    {
        var nm = fit["likelihood_nm_hat"].Real;
        if (double.IsNaN(nm))
        {
            return null;
        }

        var edge = nm switch
        {
            0 => " That is an edge: each sample has only one taxon.",
            double.PositiveInfinity => " That is an edge: no limit to dispersal shows.",
            _ => "",
        };
        var worth = fit["immigration_differs"] == true
            ? "That is one Nm for all samples, but AIC prefers one for each, which multi_sample can give."
            : "If the samples are neutral, it is a better estimate than the conventional one.";
        return $"For Sloan's model, the exact likelihood gives {Prose.Estimate(fit, "Nm", "likelihood_nm")}. {worth}"
            + edge
            + (hasSourcePool ? " It and the flags use the samples alone, not the source pool." : "");
    }

    private static string? Flags(Row fit, Table taxa)
    {
        if (fit["flagged_above"].IsMissing)
        {
            return null;
        }

        if (fit["flaggable"].Integer == 0)
        {
            return $"None of the {taxa.RowCount:n0} taxa can be flagged: with so few samples or individuals, no "
                + "occupancy is unlikely enough.";
        }

        return $"Against simulated neutral taxa of the same total, the flags put {fit["flagged_above"].Integer:n0} of "
            + $"{taxa.RowCount:n0} taxa in more samples than expected and {fit["flagged_below"].Integer:n0} in fewer. "
            + $"Only {fit["flaggable"].Integer:n0} have a total that allows a flag, and if all were neutral, chance "
            + $"would flag about {Prose.Number(Prose.Roughly(fit["flagged_by_chance"].Real))}. Strong selection on "
            + "some can get others flagged, and most selected taxa get no flag.";
    }
}
