using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;
using static Untb.Models.Inference.VariantComparison;

namespace Untb.Runner.Steps.Distributions;

/// <summary>Says which distribution leads in AIC, and how the neutral model scores beside them.</summary>
internal static class GoodnessOfFitWords
{
    /// <summary>Which surveys were not scored at all, and why.</summary>
    public static string? LeftOut(Results results, Option<int> leastSpecies)
    {
        var rows = results.Find(GoodnessOfFitStep.TableName)?.Rows.ToList() ?? [];
        var small = rows.FindAll(row => row[Status.Column.Name].ToString() is GoodnessOfFitStep.TooFew or Status.Empty);
        if (small.Count == 0)
        {
            return null;
        }

        var limits = results.Analyses.OfType<GoodnessOfFitStep>().SelectMany(results.OptionsOf);
        var cause = $"fewer than {Prose.Range(limits.Select(options => (double)options.Get(leastSpecies)))} species";
        var wayOut = $"lower {leastSpecies.Name} to include";
        if (small.Count < rows.Count)
        {
            return $"Of {rows.Count:n0} surveys, {small.Count:n0} {(small.Count == 1 ? "was" : "were")} left out for "
                + $"having {cause}; {wayOut} more.";
        }

        var subject = rows.Count == 1 ? "the survey has" : $"all {rows.Count:n0} surveys have";
        return $"No distribution was scored, since {subject} {cause}; pool samples, or {wayOut} small ones.";
    }

    public static string? ByAic(Results results)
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

        const string Lead = "Of the three distributions,";
        const string Margin = "the others by at least 2 in AIC";
        if (winners.Count == 1)
        {
            return $"{Lead} {winners[0] ?? "none"} leads {Margin}.";
        }

        var counts = winners
            .OfType<string>()
            .CountBy(name => name)
            .OrderByDescending(each => each.Value)
            .Select(each => $"{each.Key} on {each.Value:n0}")
            .ToList();
        return counts.Count == 0
            ? $"{Lead} none leads {Margin} on any of the {winners.Count:n0} surveys that have an AIC."
            : $"{Lead} one leads {Margin} on {winners.Count(name => name is not null):n0} of the {winners.Count:n0} "
                + $"surveys that have an AIC: {Prose.List(counts)}.";
    }

    public static string? AboutNeutral(Results results)
    {
        var neutral = $"{GoodnessOfFitStep.NeutralName}_score";
        var scored = results.Find(GoodnessOfFitStep.TableName)?.Where(row => !row[neutral].IsMissing);
        if (scored is null || scored.RowCount == 0)
        {
            return null;
        }

        string[] names = [GoodnessOfFitStep.LogisticJName, .. GoodnessOfFitStep.Rivals];
        var all = names.Where(name => scored.Rows.All(row => !row[$"{name}_score"].IsMissing));
        string Mean(string column) => $"{scored.Rows.Average(row => row[column].Real):0.0}";
        var others = Prose.List(all.Select(name => $"{Mean($"{name}_score")} for {name}"));
        var score = scored.RowCount == 1 ? "score" : $"mean score over {scored.RowCount:n0} surveys";
        var against = others.Length == 0 ? "" : $", against {others}";
        return $"The neutral model's chi-square {score} is {Mean(neutral)}{against}; a true model scores about 10. "
            + "For a likelihood that can be compared with theirs, use the analysis distributions.";
    }

    private static string? Winner(Row row)
    {
        double Aic(string name) => row[$"{name}_aic"].Real;

        var names = GoodnessOfFitStep.Rivals.Prepend(GoodnessOfFitStep.LogisticJName);
        var ranked = names.Where(name => !double.IsNaN(Aic(name))).OrderBy(Aic).ToList();
        var isClear = ranked.Count > 1 && Aic(ranked[1]) - Aic(ranked[0]) >= ClearLead;
        return isClear ? ranked[0] : null;
    }
}
