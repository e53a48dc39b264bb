using Untb.Runner.Contract;
using Untb.Runner.Specs;
using Untb.Runner.Steps.Testing;

namespace Untb.Runner.Cli.Commands;

/// <summary>`test`: tests of neutrality on one census, with a verdict in words.</summary>
internal static class TestCommand
{
    private const string Adjusted = "The columns ending in _adj allow for the number of";

    private static readonly System.CommandLine.Option<string>[] Values =
    [
        Flags.Text("--theta", "THETA", "With --m, tests against these values rather than against the best fit."),
        Flags.Text("--m", "M", "With --theta. It refers to the size of the sample that is tested."),
        Flags.Text("--immigrants", "I", "With --theta, in place of --m. It holds for a sample of any size."),
    ];

    public static Verb Create() =>
        new(
            "test",
            "Tests whether a census departs from neutrality, and in which direction.",
            Run,
            [.. CensusFlags.ForTests, .. Values, .. CensusFlags.Shared]
        );

    private static int Run(Invocation invocation)
    {
        var names = CensusFlags.TestNames(invocation);
        var values = CensusFlags.Given(invocation, Values).ToList();
        var run = CensusRun.Of(invocation, SpecKeys.Tests, names, [.. CensusFlags.TestOptions(invocation), .. values]);
        if (run.ExitCode != ExitCodes.Success)
        {
            return run.ExitCode;
        }

        // A program gets the table with the most rows, and a person that of the leading answer.
        var isForPeople = invocation.Format == TablePrinter.Aligned;
        var outcomes = TestOutcome
            .AllIn(run.Results)
            .OrderByDescending(outcome => isForPeople && outcome.Scope == Scope.Series)
            .ThenBy(outcome => outcome.Scope)
            .ToList();
        if (outcomes.Count == 0)
        {
            throw new UserException($"nothing could be tested. {string.Join(' ', run.Headlines)}".TrimEnd());
        }

        var answer = run.Headlines.ToList();
        if (isForPeople && outcomes[0] is { Scope: <= Scope.Series, Tested.Count: > 0 })
        {
            var canPool = run.Results.Cells.Any(cell => cell.Shape.Sites > 1);
            var pooled = run.Results.Groups.Count > 0 ? "each group" : "them";
            var pooling = (outcomes[0].Decisions.Count > 1 ? $"{Adjusted} {outcomes[0].Unit}s. " : "")
                + (canPool ? $"Add --pool to test {pooled} as one census. " : "");
            var hasPower = values.Count == 0 && !run.Results.HasTimes && outcomes.TrueForAll(each => each.IsPerSample);
            var power = hasPower ? "For a power analysis, give the same arguments to `untb power`." : "";
            answer.Add($"{pooling}{power}".TrimEnd());
            answer.Remove("");
        }

        var table = isForPeople ? TestTable.ForPeople(outcomes) : TestTable.ForPrograms(outcomes);
        TablePrinter.Print(invocation.Terminal, invocation.Format, table, answer);
        return ExitCodes.Success;
    }
}
