using Untb.Runner.Contract;
using Untb.Runner.Steps;
using Untb.Runner.Steps.Testing;
using Untb.Runner.Tables;

namespace Untb.Runner.Cli.Commands;

/// <summary>`test`: both tests of neutrality on one census, with a verdict in words.</summary>
internal static class TestCommand
{
    public static readonly string[] Tests = [NeutralityStep.TableName, DominanceStep.TableName];

    private const string Adjusted = "p_adjusted";

    private const string Several =
        "The columns ending in _adj allow for the number of samples. Add --pool to test them as one census. ";

    public static Verb Create() =>
        new(
            "test",
            "Tests whether a census departs from neutrality, and in which direction.",
            Run,
            [.. CensusFlags.ForTests, .. CensusFlags.Shared]
        );

    private static int Run(Invocation invocation)
    {
        var run = CensusRun.Of(invocation, Tests, CensusFlags.TestOptions(invocation));
        if (run.ExitCode != ExitCodes.Success)
        {
            return run.ExitCode;
        }

        var neutrality = run.Results.Published.Load(NeutralityStep.TableName);
        var dominance = run.Results.Published.Load(DominanceStep.TableName);
        var isForPeople = invocation.Format == TablePrinter.Aligned;
        var answer = run.Headlines.ToList();
        if (isForPeople && Status.Estimated(neutrality).RowCount > 0)
        {
            var pooling = neutrality.RowCount > 1 ? Several : "";
            answer.Add($"{pooling}For a power analysis, give the same arguments to `untb power`.");
        }

        var table = isForPeople ? ForPeople(neutrality, dominance) : ForPrograms(neutrality, dominance);
        TablePrinter.Print(invocation.Terminal, invocation.Format, table, answer);
        return ExitCodes.Success;
    }

    // The columns of `neutrality` keep their places, and the dominance test's ratio and p-value come last.
    private static Table ForPrograms(Table neutrality, Table dominance)
    {
        var isOne = neutrality.RowCount == 1;
        var table = neutrality.Only(name => !isOne || name != Adjusted);
        string[] added = isOne ? ["ratio", BootstrapTest.PValue] : [Adjusted, "ratio", BootstrapTest.PValue];
        foreach (var name in added)
        {
            table = table.With(Column.Real($"dominance_{name}", ""), dominance.Rows.Select(row => row[name]));
        }

        return table;
    }

    private static Table ForPeople(Table neutrality, Table dominance)
    {
        var table = neutrality.Only(name => name == Identity.Sample.Name);
        void Add(string heading, Table from, string column) =>
            table = table.With(Column.Text(heading, ""), from.Rows.Select(row => Shown(row, column)));

        void AddPValues(Table test)
        {
            Add($"{test.Schema.Name}_p", test, BootstrapTest.PValue);
            if (test.RowCount > 1)
            {
                Add($"{test.Schema.Name}_adj", test, Adjusted);
            }
        }

        AddPValues(neutrality);
        Add("ratio", dominance, "ratio");
        AddPValues(dominance);
        return table;
    }

    private static Value Shown(Row row, string column) =>
        row[Status.Column.Name] == Status.Ok ? CellFormat.Show(row, column, 3) : null;
}
