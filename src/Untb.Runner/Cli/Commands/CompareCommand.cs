using Untb.Runner.Censuses;
using Untb.Runner.Specs;
using Untb.Runner.Steps.Groups;
using Untb.Runner.Tables;
using TextFlag = System.CommandLine.Option<string>;

namespace Untb.Runner.Cli.Commands;

/// <summary>`compare`: whether the groups of one census differ, with a verdict in words.</summary>
internal static class CompareCommand
{
    private static readonly TextFlag Permutations = Flags.Text(
        "--permutations",
        "N",
        "How often the groups are dealt out among the sites at random; 999 by default."
    );

    private static readonly TextFlag TableName = Flags.Text(
        "--table",
        "NAME",
        $"{GroupTables.Tests.Name}, which is the default, or {GroupTables.Fits.Name} for each group's estimates."
    );

    public static Verb Create() =>
        new(
            "compare",
            "Tests whether groups of samples differ in immigration and in diversity.",
            Run,
            [Permutations, CensusFlags.Alpha, CensusFlags.Seed, TableName, .. CensusFlags.Shared]
        );

    private static int Run(Invocation invocation)
    {
        var (tests, fits) = (GroupTables.Tests.Name, GroupTables.Fits.Name);
        var wanted = invocation.Get(TableName) ?? tests;
        if (wanted != tests && wanted != fits)
        {
            throw new UserException($"--table {wanted}: there is no such table; give {tests} or {fits}");
        }

        if (CensusFlags.Data(invocation).All(entry => entry.Key != CensusKeys.By.Name))
        {
            throw new UserException(
                "compare needs --by, with the column of the census or --metadata that has the groups"
            );
        }

        var options = CensusFlags.Given(invocation, Permutations, CensusFlags.Alpha);
        var run = CensusRun.Of(invocation, SpecKeys.Tests, [tests], [.. options]);
        if (run.ExitCode != ExitCodes.Success)
        {
            return run.ExitCode;
        }

        var (terminal, results) = (invocation.Terminal, run.Results.Published);
        var table = results.Load(wanted);
        if (invocation.Format == TablePrinter.Aligned && wanted == tests)
        {
            var estimates = results.Load(fits).Only(name => name is not ("log_likelihood" or "status"));
            terminal.Print([.. TableLayout.Rows(CellFormat.Folded(estimates), terminal.Width), ""]);
            table = table.Only(name => !name.EndsWith("_p_value", StringComparison.Ordinal));
        }

        TablePrinter.Print(terminal, invocation.Format, table, run.Headlines);
        return ExitCodes.Success;
    }
}
