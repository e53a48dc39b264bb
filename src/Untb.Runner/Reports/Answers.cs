using Untb.Runner.Contract;
using Untb.Runner.Steps.Testing;

namespace Untb.Runner.Reports;

/// <summary>A run's answers in words.</summary>
internal static class Answers
{
    /// <summary>Each step's paragraphs in turn, a test's after its verdict. A repeated one is given once.</summary>
    public static List<string> Of(IEnumerable<Step> steps, Results results) =>
        [.. steps.SelectMany(step => Of(step, results)).Distinct()];

    private static List<string> Of(Step step, Results results)
    {
        List<string> paragraphs = [.. TestReport.Headlines(step, results), .. step.Headlines(results.For(step))];
        if (paragraphs.Count == 0 && step.Tables is [var main, ..] && results.IsTooLarge(main.Name))
        {
            return [$"The table {main.Name} has {results.RowCount(main.Name):n0} rows, too many to sum up here."];
        }

        return paragraphs;
    }
}
