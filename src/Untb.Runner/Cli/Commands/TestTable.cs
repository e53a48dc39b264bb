using Untb.Runner.Contract;
using Untb.Runner.Steps.Testing;
using Untb.Runner.Tables;

namespace Untb.Runner.Cli.Commands;

/// <summary>Several tests of one census as one table, with a row for each decision of the first.</summary>
internal static class TestTable
{
    /// <summary>The first test's own columns, and then each other's statistic and p-values under its name.</summary>
    public static Table ForPrograms(IReadOnlyList<TestOutcome> outcomes)
    {
        var first = outcomes[0];
        var table = RowsOf(first).Only(name => first.Decisions.Count > 1 || name != HypothesisTest.Adjusted.Name);
        foreach (var other in outcomes.Skip(1))
        {
            var adjusted = other.Decisions.Count > 1 ? HypothesisTest.Adjusted.Name : null;
            foreach (var name in new[] { adjusted, other.Test.Statistic, other.Test.PValue!.Name }.OfType<string>())
            {
                var column = other.Decisions[0].Row.Table.Schema.Find(name)!;
                var values = Matched(other, first).Select(decision => decision?.Row[name] ?? Value.Missing);
                table = table.With(new Column($"{other.Name}_{Naming.Plain(name)}", column.Type), values);
            }
        }

        return Naming.Publish(table);
    }

    /// <summary>A test whose rows are about something else than the first's is left to the words.</summary>
    public static Table ForPeople(IReadOnlyList<TestOutcome> outcomes)
    {
        var first = outcomes[0];
        var table = RowsOf(first).Only(first.Subjects.Contains);
        var alike = outcomes.Where(each => each.Unit == first.Unit && each.IsPerSample == first.IsPerSample);
        foreach (var outcome in alike)
        {
            void Add(string heading, string column) =>
                table = table.With(Column.Text(heading, ""), Matched(outcome, first).Select(at => Shown(at, column)));

            if (outcome.Test.Statistic is { } statistic)
            {
                Add(table.Schema.Has(statistic) ? $"{outcome.Name}_{statistic}" : statistic, statistic);
            }

            if (outcome.Test.SecondStatistic is { } second && outcome.Tested.Any(each => !each.Row[second].IsMissing))
            {
                Add(second, second);
            }

            Add($"{outcome.Name}_p", outcome.Test.PValue!.Name);
            if (outcome.Decisions.Count > 1)
            {
                Add($"{outcome.Name}_adj", HypothesisTest.Adjusted.Name);
            }
        }

        return Naming.Publish(table);
    }

    private static Table RowsOf(TestOutcome outcome) => outcome.Decisions[0].Row.Table.Where(outcome.Test.IsDecision);

    // A test's decision for each row of the first test. That of a whole census stands in every row.
    private static IEnumerable<Decision?> Matched(TestOutcome outcome, TestOutcome first)
    {
        if (outcome == first)
        {
            return first.Decisions;
        }

        // The labels that the other test has: a dataset's decision is found by its group alone.
        var shared = outcome.Subjects.Intersect(first.Subjects);
        var labels = shared.Where(name => outcome.Scope < Scope.Occasion || name != Identity.Sample.Name).ToList();
        string KeyOf(Decision decision) => string.Join('\0', labels.Select(name => decision.Row[name]));
        var strongestFirst = outcome.Decisions.OrderBy(each => each.IsTested ? each.PValue : 2).ToLookup(KeyOf);
        return first.Decisions.Select(decision => strongestFirst[KeyOf(decision)].FirstOrDefault());
    }

    private static Value Shown(Decision? decision, string column) =>
        decision is { IsTested: true } ? CellFormat.Show(decision.Row, column, 3) : null;
}
