using Untb.Runner.Contract;

namespace Untb.Runner.Steps.Testing;

/// <summary>What every test gets in a report, whether it is built in or plugged in.</summary>
internal static class TestReport
{
    /// <summary>The verdict on a census. For replicates it is only the test's question: `power` answers it.</summary>
    public static IEnumerable<string> Headlines(Step step, Results results)
    {
        if (step is not Analysis test || !results.Tests.Contains(test))
        {
            return [];
        }

        if (!results.IsRepeated)
        {
            return CensusVerdict.Of(results);
        }

        var declared = results.Cells.Select(cell => cell.Tests.GetValueOrDefault(test)).OfType<HypothesisTest>();
        return declared.Select(each => TestWords.Lead(test.Name, each)).Distinct();
    }

    public static IEnumerable<Exhibit> Exhibits(Step step, Results results)
    {
        if (step is Analysis test && !results.IsRepeated && results.IsOneCensus)
        {
            return TestOutcome.Of(test, results).Where(each => each.Tested.Count > 1).Select(TestFigures.PValues);
        }

        return [];
    }

    /// <summary>Whether a step is a test that some census had several p-values from.</summary>
    public static bool IsAdjusted(Component step, Results results) =>
        step is Analysis test
        && results.Cells.Any(cell =>
            cell.Tests.ContainsKey(test) && (cell.Shape.PartsAt(test.Scope) > 1 || cell.Shape.Groups > 1)
        );
}
