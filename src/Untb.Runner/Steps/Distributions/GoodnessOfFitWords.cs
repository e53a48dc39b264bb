using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Distributions;

/// <summary>Says which distribution leads in AIC, and on how many surveys.</summary>
internal static class GoodnessOfFitWords
{
    // A lead of under 2 is commonly held not to separate two models.
    private const double ClearLead = 2;

    public static string? Headline(Results results)
    {
        if (results.Find(GoodnessOfFitStep.TableName) is not { } table)
        {
            return null;
        }

        var winners = table.Rows.Where(row => !row["log_series_aic"].IsMissing).Select(Winner).ToList();
        if (winners.Count == 0)
        {
            return null;
        }

        const string Lead = "The distribution that leads the others by at least 2 in AIC is";
        if (winners.Count == 1)
        {
            return $"{Lead} {winners[0]}.";
        }

        var counts = winners
            .CountBy(name => name)
            .OrderByDescending(each => each.Value)
            .Select(each => $"{each.Key} on {each.Value:n0}");
        return $"{Lead} {Prose.List(counts)} of the {winners.Count:n0} surveys.";
    }

    private static string Winner(Row row)
    {
        double Aic(string name) => row[$"{name}_aic"].Real;

        var names = GoodnessOfFitStep.Rivals.Prepend(GoodnessOfFitStep.LogisticJName);
        var ranked = names.Where(name => !double.IsNaN(Aic(name))).OrderBy(Aic).ToList();
        var isClear = ranked.Count > 1 && Aic(ranked[1]) - Aic(ranked[0]) >= ClearLead;
        return isClear ? ranked[0] : "none";
    }
}
