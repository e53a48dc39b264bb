using Untb.Runner.Contract;

namespace Untb.Runner.Steps.Testing;

/// <summary>Says whether a census departs from neutrality, and then what each test found.</summary>
internal static class CensusVerdict
{
    public static IEnumerable<string> Of(Results results)
    {
        var cells = TestOutcome
            .AllIn(results)
            .GroupBy(outcome => results.CensusKey(outcome.Decisions[0].Row))
            .Select(cell => cell.ToList())
            .ToList();
        if (cells.Count == 0)
        {
            return [];
        }

        return results.IsOneCensus ? OfCensus(cells[0]) : OfGrid(cells, results);
    }

    private static List<string> OfCensus(List<TestOutcome> all)
    {
        var outcomes = all.FindAll(outcome => outcome.Tested.Count > 0);
        if (outcomes.Count == 0)
        {
            var unit = all[0].Scope == Scope.Series ? "site" : "sample";
            var subject = all[0].Decisions.Count == 1 ? $"this {unit}" : $"any of these {unit}s";
            var hypothesis = all[0].Scope == Scope.Series ? "Drift" : "Neutrality";
            return [$"{hypothesis} cannot be tested on {subject}: {Reasons(all[0])}."];
        }

        List<string> lines = [new Conclusion(outcomes).ToString()];
        foreach (var outcome in all.OrderByDescending(each => each.Scope == Scope.Series))
        {
            if (outcome.Tested.Count == 0)
            {
                lines.Add($"The {outcome.Name} test could not be applied: {Reasons(outcome)}.");
            }
            else
            {
                lines.Add(outcome.Decisions.Count == 1 ? TestWords.AboutOne(outcome) : TestWords.AboutSeveral(outcome));
            }
        }

        return [.. lines, .. Untested(outcomes)];
    }

    private static string Reasons(TestOutcome outcome) =>
        Prose.List(outcome.Decisions.Select(outcome.WhyUntested).Distinct(), "or");

    // The samples that tests had to pass over. Tests that passed over the same ones share a sentence.
    private static IEnumerable<string> Untested(List<TestOutcome> outcomes)
    {
        static string Listed(TestOutcome outcome)
        {
            var untested = outcome.Decisions.Where(decision => !decision.IsTested);
            var names = untested.Select(each => $"{outcome.NameOf(each)} ({outcome.WhyUntested(each)})");
            return Prose.Few([.. names], TestWords.MostNamed);
        }

        var several = outcomes.FindAll(outcome => outcome.Decisions.Count > 1);
        foreach (var same in several.GroupBy(Listed).Where(same => same.Key.Length > 0))
        {
            var by = same.Count() == several.Count ? "" : $" by {Prose.List(same.Select(outcome => outcome.Name))}";
            yield return $"These {(same.First().Scope == Scope.Series ? "sites" : "samples")} could not be tested{by}: "
                + $"{same.Key}.";
        }
    }

    private static IEnumerable<string> OfGrid(List<List<TestOutcome>> cells, Results results)
    {
        var axes = results.Axes.Select(axis => axis.Name).Except(results.Groups).ToList();
        var all = cells.SelectMany(cell => cell).ToList();
        var departing = cells.Count(cell => cell.Exists(outcome => outcome.Rejects));
        var untested = cells.Count(cell => cell.TrueForAll(outcome => outcome.Tested.Count == 0));
        var hypotheses = Prose.List(all.Select(outcome => outcome.Test.Hypothesis).Distinct(), "or");
        yield return $"A test rejects {hypotheses} in {departing:n0} of the grid's {cells.Count:n0} cells, "
            + "with no allowance for the number of cells or tests."
            + (untested == 0 ? "" : $" In {untested:n0} of them nothing could be tested.");
        foreach (var outcomes in all.GroupBy(TestWords.Lead))
        {
            var rejecting = outcomes
                .Where(outcome => outcome.Rejects)
                .Select(outcome => $"{Prose.Where(outcome.Decisions[0].Row, axes)} ({TestWords.Briefly(outcome)})")
                .ToList();
            var where = rejecting.Count == 0 ? "nowhere" : $"at {Prose.Few(rejecting, TestWords.MostNamed)}";
            yield return $"{outcomes.Key} It rejects {outcomes.First().Test.Hypothesis} {where}."
                + BeforeAdjustment([.. outcomes]);
        }
    }

    // Among thousands of samples, the replicates may be too few for any to survive the adjustment.
    private static string BeforeAdjustment(List<TestOutcome> cells)
    {
        if (cells.TrueForAll(cell => cell.Decisions.Count == 1))
        {
            return "";
        }

        var tested = cells.SelectMany(cell => cell.Tested).ToList();
        var below = tested.Count(decision => decision.IsRejected == true);
        var limited = cells.Count(cell => !cell.Rejects && cell.Tested.Any(cell.IsAtLimit));
        var limit = $" In {Plural.Of(limited, "cell")} with no rejection, the smallest p-value is at the limit of the "
            + "replicates, so more could change that.";
        var all = Plural.Of(tested.Count, cells[0].Unit);
        return $" Before the adjustment within each cell, it rejects {below:n0} of {all}."
            + (limited > 0 ? limit : "");
    }
}
