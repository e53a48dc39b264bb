using Untb.Runner.Contract;
using Untb.Runner.Steps.Testing;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Time;

/// <summary>
/// What follows the verdict of `fluctuation`: the species that changed most, and what it cannot tell.
/// </summary>
internal static class FluctuationWords
{
    private const int MostSpeciesNamed = 3;

    // Below this, neutral communities that are fed by an even pool were rejected too often: see docs/time.md.
    private const double LeastCorrelation = 0.9;

    /// <summary>Immigration cannot make changes larger than the known turnover allows, so that part is safe.</summary>
    public static bool AreWeaklyAlike(Row site) =>
        site["correlation"].Real < LeastCorrelation && !(site["turnover_p_value"].Real <= site["excess_p_value"].Real);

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

        var changes = results.Find(FluctuationTables.Species.Name);
        var limits = string.Join(' ', Limits(outcome, changes));
        string[] paragraphs = [changes is null ? "" : AboutSpecies(changes, outcome), limits];
        return paragraphs.Where(text => text.Length > 0);
    }

    /// <summary>Each species' change that is least likely under drift, the least likely of all first.</summary>
    public static IEnumerable<Row> LeastLikely(Table changes)
    {
        var (species, z) = (changes.Schema.IndexOf("species"), changes.Schema.IndexOf("z"));
        double Size(Row row) => Math.Abs(changes[row.Index, z].Real);
        return changes
            .Rows.GroupBy(row => changes[row.Index, species])
            .Select(rows => rows.MaxBy(Size))
            .OrderByDescending(Size);
    }

    private static string AboutSpecies(Table changes, TestOutcome outcome)
    {
        var isOne = outcome.Decisions.Count == 1;
        var named = LeastLikely(changes)
            .Take(MostSpeciesNamed)
            .Select(row => Change(row, isOne ? "" : $" in {outcome.Unit} {outcome.NameOf(row)}"));
        var flagged = changes.Rows.Count(row => row["flagged"].IsTrue);
        var count = flagged switch
        {
            0 => "none is",
            1 => "1 is",
            _ => $"{flagged:n0} are",
        };
        var within = isOne ? "" : $" in each {outcome.Unit}";
        return $"The changes that are least likely under drift: {string.Join("; ", named)}. Of the species' "
            + $"{Plural.Of(changes.RowCount, "change")} between successive censuses, {count} flagged once their "
            + $"number{within} is allowed for."
            + (flagged == 0 ? "" : " These are changes in share, so one species' boom can get steady ones flagged.");
    }

    private static string Change(Row row, string place)
    {
        var (earlier, expected) = (row["earlier"].Integer, Math.Round(row["expected"].Real));
        var unchanged = expected == earlier ? "" : $", where an unchanged share would be {expected:n0}";
        return $"{SafeText.Shortened(row["species"].ToString())}{place} went from {earlier:n0} to "
            + $"{row["later"].Integer:n0}{unchanged} (census {row[FluctuationTables.From]} to "
            + $"{row[FluctuationTables.To]})";
    }

    private static IEnumerable<string> Limits(TestOutcome outcome, Table? changes)
    {
        if (outcome.Rejects)
        {
            yield return "A rejection of drift cannot tell a changing environment from lasting selection, nor from "
                + "changes in how well species are detected, or from species that differ in how much they clump or "
                + "are counted twice.";
        }

        var judged = outcome.Rejects ? outcome.Departures : outcome.Tested;
        var weak = judged.Where(each => AreWeaklyAlike(each.Row)).ToList();
        if (weak.Count > 0)
        {
            var correlations = Prose.Range(weak.Select(each => Math.Floor(100 * each.Row["correlation"].Real) / 100));
            var names = Prose.Few(weak.ConvertAll(outcome.NameOf), TestWords.MostNamed);
            var where = outcome.Decisions.Count > 1 ? $" in {names}" : "";
            var meaning = outcome.Rejects
                ? "neutral immigration from a pool of equally common species could give this too"
                : "much change is put down to fast drift or to sampling, and the test cannot judge whether that is "
                    + "plausible";
            yield return $"Successive censuses are only weakly alike{where} "
                + $"(mean correlation {correlations}), so {meaning}.";
        }

        if (
            changes is not null
            && outcome.Decisions.Count == 1
            && Totals(changes) is var (least, most)
            && most >= 2 * least
        )
        {
            yield return $"The test looks only at shares, and not at the total, "
                + $"which varied between {least:n0} and {most:n0}.";
        }
    }

    private static (long Least, long Most) Totals(Table changes)
    {
        var totals = changes
            .Rows.GroupBy(row => row[FluctuationTables.From])
            .SelectMany(rows =>
                new[] { rows.Sum(row => row["earlier"].Integer), rows.Sum(row => row["later"].Integer) }
            )
            .ToList();
        return (totals.Min(), totals.Max());
    }
}
