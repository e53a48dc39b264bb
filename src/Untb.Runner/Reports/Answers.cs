using Untb.Runner.Contract;
using Untb.Runner.Steps.Testing;

namespace Untb.Runner.Reports;

/// <summary>A run's answers in words.</summary>
internal static class Answers
{
    /// <summary>
    /// Each step's paragraphs in turn, a test's after its verdict, and a repeated one only once. Cautions about the
    /// data follow the first.
    /// </summary>
    public static List<string> Of(IEnumerable<Step> steps, Results results, params IEnumerable<string> cautions)
    {
        var paragraphs = steps.SelectMany(step => Of(step, results)).Distinct().ToList();
        return [.. paragraphs.Take(1), .. cautions.Select(caution => $"Caution: {caution}"), .. paragraphs.Skip(1)];
    }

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
