using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

/// <summary>Says whether a census departs from neutrality, and then what each test found.</summary>
internal static class CensusVerdict
{
    public static IEnumerable<string> Of(Results results)
    {
        var cells = results
            .Analyses.OfType<BootstrapTest>()
            .SelectMany(test => OutcomesOf(test, results))
            .GroupBy(outcome => results.CellKey(outcome.Rows[0]))
            .Select(cell => cell.ToList())
            .ToList();
        if (cells.Count == 0)
        {
            return [];
        }

        return results.Cells.Count == 1 ? OfCensus(cells[0]) : OfGrid(cells, results);
    }

    private static IEnumerable<TestOutcome> OutcomesOf(BootstrapTest test, Results results) =>
        (results.Find(test.Name)?.Rows ?? [])
            .GroupBy(results.CellKey)
            .Select(rows => new TestOutcome(test, [.. rows], results));

    private static List<string> OfCensus(List<TestOutcome> outcomes)
    {
        var (rows, tested) = (outcomes[0].Rows, outcomes[0].Tested);
        if (tested.Count == 0)
        {
            var subject = rows.Count == 1 ? "this sample" : "any of these samples";
            return [$"Neutrality cannot be tested on {subject}: {Status.Explain(rows)}."];
        }

        if (rows.Count == 1)
        {
            return [VerdictOnOne(outcomes) + Doubt(outcomes), .. outcomes.Select(TestWords.AboutOne)];
        }

        List<string> lines = [VerdictOnSeveral(outcomes) + Doubt(outcomes)];
        lines.AddRange(outcomes.Select(TestWords.AboutSeveral));
        if (tested.Count < rows.Count)
        {
            var untested = rows.Except(tested).Select(row => $"{TestWords.NameOf(row)} ({Status.Explain([row])})");
            lines.Add($"Nothing could be tested in {Prose.Few([.. untested], TestWords.MostNamed)}.");
        }

        return lines;
    }

    private static string VerdictOnOne(List<TestOutcome> outcomes)
    {
        if (!outcomes.Exists(outcome => outcome.Rejects))
        {
            if (outcomes.Exists(outcome => outcome.IsAtLimit(outcome.Tested[0])))
            {
                return "The census is more extreme than all its replicates, but they are too few for a verdict.";
            }

            return "No departure from neutrality was found. That does not show that the community is neutral: "
                + "a power analysis tells which departures a census like this could have revealed.";
        }

        var direction = outcomes.SelectMany(each => each.Departures.Select(each.DirectionOf)).Max();
        var how = direction switch
        {
            Departure.TooEven => "it is too even. Stabilising competition would do that, among other causes.",
            Departure.TooDominated =>
                "it is too dominated by its commonest species. "
                    + "Differences in fitness would do that, among other causes.",
            _ => "its abundances are unlikely at their best neutral fit. No direction was established.",
        };
        return IsWeak(outcomes)
            ? $"The census may depart from neutrality: {how} {Weakness(outcomes)}"
            : $"The census departs from neutrality: {how}";
    }

    private static string VerdictOnSeveral(List<TestOutcome> outcomes)
    {
        var departing = outcomes.SelectMany(each => each.Departures).DistinctBy(TestWords.NameOf).Count();
        var samples = Plural.Of(outcomes[0].Tested.Count, "sample");
        if (outcomes[0].Tested.Count < outcomes[0].Rows.Count)
        {
            samples = $"the {samples} that could be tested";
        }

        if (departing == 0)
        {
            return $"Of {samples}, none can be singled out as departing from neutrality once their number is allowed "
                + "for. That does not show that they are neutral.";
        }

        if (IsWeak(outcomes))
        {
            return $"Of {samples}, {departing:n0} may depart from neutrality, allowing for their number. "
                + Weakness(outcomes);
        }

        var depart = departing == 1 ? "departs" : "depart";
        return $"Of {samples}, {departing:n0} {depart} from neutrality, allowing for their number.";
    }

    // Two tests are two chances of a false alarm, so a firm verdict must hold at half the level (Bonferroni).
    private static bool IsWeak(List<TestOutcome> outcomes) =>
        !outcomes.Exists(each => each.Departures.Any(row => TestOutcome.Adjusted(row) < each.Alpha / outcomes.Count));

    private static string Weakness(List<TestOutcome> outcomes)
    {
        var rejecting = outcomes.Find(outcome => outcome.Rejects)!;
        var level = $"the level of {Prose.Number(rejecting.Alpha / outcomes.Count)} that allows for running two tests";
        return outcomes.Exists(outcome => outcome.Departures.Any(outcome.IsAtLimit))
            ? $"There were too few replicates to tell whether it holds at {level}; raise bootstrap."
            : $"The evidence is weak: it would not hold at {level}.";
    }

    // A verdict turns at each test's level and, once a test rejects, at the stricter level for a firm one.
    private static string Doubt(List<TestOutcome> outcomes)
    {
        var isRejected = outcomes.Exists(outcome => outcome.Rejects);
        bool IsClose(TestOutcome outcome, Row row) =>
            outcome.IsBorderline(row, outcome.Alpha)
            || (isRejected && outcome.IsBorderline(row, outcome.Alpha / outcomes.Count));

        return outcomes.Exists(outcome => outcome.Tested.Any(row => IsClose(outcome, row)))
            ? " A p-value is within simulation noise of a threshold, so another seed could change the details; "
                + "raise bootstrap to settle them."
            : "";
    }

    private static IEnumerable<string> OfGrid(List<List<TestOutcome>> cells, Results results)
    {
        var axes = results.Axes.Select(axis => axis.Name).ToList();
        var departing = cells.Count(cell => cell.Exists(outcome => outcome.Rejects));
        var untested = cells.Count(cell => cell[0].Tested.Count == 0);
        yield return $"A test rejects neutrality in {departing:n0} of the grid's {cells.Count:n0} cells, "
            + "with no allowance for the number of cells or tests."
            + (untested == 0 ? "" : $" In {untested:n0} of them nothing could be tested.");
        foreach (var outcomes in cells.SelectMany(cell => cell).GroupBy(outcome => outcome.Test))
        {
            var rejecting = outcomes
                .Where(outcome => outcome.Rejects)
                .Select(outcome => $"{Prose.Where(outcome.Rows[0], axes)} ({TestWords.Briefly(outcome)})")
                .ToList();
            var where = rejecting.Count == 0 ? "nowhere" : $"at {Prose.Few(rejecting, TestWords.MostNamed)}";
            yield return $"{TestWords.Lead(outcomes.First())} It rejects neutrality {where}.";
        }
    }
}
