using MathNet.Numerics.Statistics;
using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Distributions;

/// <summary>Says how far the estimates of `sampling_check` typically lie from the truth.</summary>
internal static class SamplingCheckWords
{
    public static string? Headline(Results results)
    {
        if (results.Find(SamplingCheckStep.Schema.Name) is not { } table)
        {
            return null;
        }

        var axes = results.Varying(table);
        return $"The median estimate over the truth is {Medians(table, axes, "richness_ratio")} for R, "
            + $"{Medians(table, axes, "epsilon_ratio")} for ε and {Medians(table, axes, "outer_limit_ratio")} for Δ.";
    }

    private static string Medians(Table table, IReadOnlyList<string> axes, string column)
    {
        var cells = table.Rows.Where(row => !row[column].IsMissing).GroupBy(row => Prose.At(row, axes));
        return Prose.Range(cells.Select(cell => cell.Select(row => row[column].Real).Median()));
    }
}
