using Untb.Runner.Contract;
using Untb.Runner.Steps.Testing;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Time;

/// <summary>What follows the verdict of `fluctuation`: the species that changed most, and what it cannot tell.</summary>
internal static class FluctuationWords
{
    private const int MostSpeciesNamed = 3;

    // Below this, neutral communities that are fed by an even pool were rejected too often: see docs/time.md.
    private const double LeastCorrelation = 0.9;

    public static string Effect(Row site)
    {
        var excess = site[FluctuationTables.Excess.Name].Real;
        var scaling =
            $"Over {site["censuses"].Integer:n0} censuses, the common species' squared changes are "
            + $"{Math.Abs(excess):0.0} standard deviations {(excess < 0 ? "below" : "above")} what drift would give";
        if (site["turnover_ratio"].IsMissing)
        {
            return $"{scaling}.";
        }

        return $"{scaling} (p = {site["excess_p_value"].ToString(2)}). Those of all species are "
            + $"{site["turnover_ratio"].Real:0.00} times what the deaths and recruits allow "
            + $"(p = {site["turnover_p_value"].ToString(2)}). The test takes twice the smaller p-value.";
    }

    public static IEnumerable<string> Headlines(Results results, FluctuationStep step)
    {
        if (results.IsRepeated || !results.IsOneCensus || TestOutcome.Of(step, results).ToList() is not [var outcome])
        {
            return [];
        }

        string?[] paragraphs = [AboutSpecies(results, outcome), outcome.Rejects ? AboutCauses(outcome) : null];
        return paragraphs.OfType<string>();
    }

    private static string? AboutSpecies(Results results, TestOutcome outcome)
    {
        if (results.Find(FluctuationTables.Species.Name) is not { } table)
        {
            return null;
        }

        static (double, double) Rank(Row row) => (row[BootstrapTest.PValue].Real, -Math.Abs(row["z"].Real));
        var largest = table
            .Rows.GroupBy(row => row["species"])
            .Select(rows => rows.MinBy(Rank))
            .OrderBy(Rank)
            .Take(MostSpeciesNamed)
            .Select(row => Change(row, outcome.Decisions.Count > 1 ? $" in {outcome.NameOf(row)}" : ""));
        var flagged = table.Rows.Count(row => row["flagged"].IsTrue);
        var count = flagged switch
        {
            0 => "none is",
            1 => "1 is",
            _ => $"{flagged:n0} are",
        };
        var within = outcome.Decisions.Count > 1 ? $" in each {outcome.Unit}" : "";
        return $"Against drift, the largest changes were: {string.Join("; ", largest)}. Of the species' "
            + $"{Plural.Of(table.RowCount, "change")} between successive censuses, {count} flagged once their "
            + $"number{within} is allowed for.";
    }

    private static string Change(Row row, string place)
    {
        var (earlier, expected) = (row["earlier"].Integer, Math.Round(row["expected"].Real));
        var share = expected == earlier ? "" : $" (its share would have been {expected:n0})";
        return $"{SafeText.Shortened(row["species"].ToString())}{place}, from {earlier:n0} at "
            + $"{row[FluctuationTables.From]} to {row["later"].Integer:n0} at {row[FluctuationTables.To]}{share}";
    }

    private static string AboutCauses(TestOutcome outcome)
    {
        const string Causes =
            "A rejection of drift cannot tell a changing environment from lasting selection, nor from changes in how "
            + "well species are detected, or from species that differ in how much they clump or are counted twice.";
        var weak = outcome.Departures.Where(each => each.Row["correlation"].Real < LeastCorrelation).ToList();
        if (weak.Count == 0)
        {
            return Causes;
        }

        var correlations = Prose.Range(weak.Select(each => Math.Round(each.Row["correlation"].Real, 2)));
        var names = weak.ConvertAll(outcome.NameOf);
        var where = outcome.Decisions.Count > 1 ? $" in {Prose.Few(names, TestWords.MostNamed)}" : "";
        return $"{Causes} Successive censuses are only weakly alike{where} (correlation {correlations}), so neutral "
            + "immigration from a pool of equally common species could give this too.";
    }
}
