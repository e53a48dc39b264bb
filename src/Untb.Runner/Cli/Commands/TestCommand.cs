using Untb.Runner.Specs;
using Untb.Runner.Steps.Testing;

namespace Untb.Runner.Cli.Commands;

/// <summary>`test`: tests of neutrality on one census, with a verdict in words.</summary>
internal static class TestCommand
{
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
        var names = CensusFlags.TestNames(invocation);
        var run = CensusRun.Of(invocation, SpecKeys.Tests, names, CensusFlags.TestOptions(invocation));
        if (run.ExitCode != ExitCodes.Success)
        {
            return run.ExitCode;
        }

        var outcomes = TestOutcome.AllIn(run.Results).OrderByDescending(outcome => outcome.IsPerSample).ToList();
        if (outcomes.Count == 0)
        {
            throw new UserException($"nothing could be tested. {string.Join(' ', run.Headlines)}".TrimEnd());
        }

        var isForPeople = invocation.Format == TablePrinter.Aligned;
        var answer = run.Headlines.ToList();
        if (isForPeople && outcomes[0] is { IsPerSample: true, Tested.Count: > 0 })
        {
            var pooling = outcomes[0].Decisions.Count > 1 ? Several : "";
            answer.Add($"{pooling}For a power analysis, give the same arguments to `untb power`.");
        }

        var table = isForPeople ? TestTable.ForPeople(outcomes) : TestTable.ForPrograms(outcomes);
        TablePrinter.Print(invocation.Terminal, invocation.Format, table, answer);
        return ExitCodes.Success;
    }
}
