using Untb.Runner.Contract;
using Untb.Runner.Steps.Models;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

/// <summary>The sentences of the table `power`.</summary>
internal static class PowerWords
{
    private const string Power = "power";

    // Below this a test is worth a word of warning.
    private const double Feeble = 0.2;

    public static IEnumerable<string> Headlines(Results results)
    {
        if (results.Find(PowerStep.TableName) is not { } table || RivalVerdicts.Apply(results))
        {
            yield break;
        }

        var test = Identity.Test.Name;
        var columns = results.Varying(table).Except([test]).ToList();
        var sentences = table.Rows.GroupBy(row => row[test]).Select(rows => About([.. rows], columns, results));
        yield return string.Join(' ', sentences);
        foreach (var sentence in results.Tests.Select(step => Untested(step, results)).OfType<string>().Distinct())
        {
            yield return sentence;
        }

        var isRival = results.Cells.All(cell =>
            cell.Components.Keys.Any(each => each is ModelStep and not NeutralModel)
        );
        var isNeutrality = results.Cells.All(cell => cell.Tests.Values.All(test => test.Values is null));
        if (isRival && isNeutrality && table.Rows.All(row => row["power_high"].Real < Feeble))
        {
            yield return "So a census that passes is no evidence against communities like these.";
        }
    }

    // A sample that allows no test counts as a pass if its row has a decision, and otherwise not at all.
    private static string? Untested(Analysis step, Results results)
    {
        var outcomes = TestOutcome.Of(step, results).ToList();
        var reasons =
            from outcome in outcomes
            from decision in outcome.Decisions
            where !decision.IsTested
            group outcome.WhyUntested(decision) by decision.IsRejected is null;
        static string Clause(IGrouping<bool, string> same) =>
            $"{same.Count():n0} ({Prose.List(same.Distinct(), "or")}), "
            + (same.Key ? "left out of the power" : "counted as not rejected");

        var clauses = string.Join("; ", reasons.Select(Clause));
        var total = outcomes.Sum(outcome => outcome.Decisions.Count);
        var what = step.Scope switch
        {
            Scope.Sample => "samples",
            Scope.Series => "series",
            _ => "datasets",
        };
        return clauses.Length == 0 ? null : $"Of {total:n0} {what}, some could not be tested: {clauses}.";
    }

    private static string WithInterval(Row row) => $"{Prose.Percent(row[Power].Real)} ({Interval(row)})";

    private static string Interval(Row row) =>
        $"{Prose.Percent(row["power_low"].Real)} to {Prose.Percent(row["power_high"].Real)}";

    private static string About(List<Row> all, List<string> columns, Results results)
    {
        var test = all[0][Identity.Test.Name].ToString();
        var rows = all.FindAll(row => !row[Power].IsMissing);
        if (rows.Count == 0)
        {
            return $"The {test} test has no power to report, since none of the {Prose.Datasets(results)} "
                + "could be tested.";
        }

        var least = rows.MinBy(row => row[Power].Real);
        var most = rows.MaxBy(row => row[Power].Real);
        var untested = all.Count - rows.Count;
        var rest = untested == 0 ? "" : $" In {Plural.Of(untested, "other cell")} nothing could be tested.";
        if (least != most)
        {
            return $"The power of the {test} test runs from {WithInterval(least)}{Prose.At(least, columns)} "
                + $"to {WithInterval(most)}{Prose.At(most, columns)}.{rest}";
        }

        var hypothesis = results.CellOf(most).Tests.First(each => each.Key.Name == test).Value.Hypothesis;
        var trials = most["replicates"].Integer;
        var where = rows.Count == 1 ? "" : $" in each of {Plural.Of(rows.Count, "cell")}";
        return $"The {test} test rejects {hypothesis} in {Prose.Percent(most[Power].Real)} of {trials} "
            + $"{Prose.Datasets(results, trials)}{where} (95% interval {Interval(most)}).{rest}";
    }
}
