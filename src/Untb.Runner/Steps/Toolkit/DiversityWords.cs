using Untb.Runner.Contract;

namespace Untb.Runner.Steps.Toolkit;

/// <summary>A sample's diversity and completeness in words, and whether several can be compared as they are.</summary>
internal static class DiversityWords
{
    public static string? Headline(Results results)
    {
        if (
            results.Find(DiversityStep.TableName)?.Where(row => row["individuals"].Integer > 0)
            is not { RowCount: > 0 } table
        )
        {
            return null;
        }

        var subject = table.RowCount == 1 ? "The sample has" : $"The {table.RowCount:n0} samples have";
        var text =
            $"{subject} {Prose.Range(table, "hill_0")} species, and Hill numbers of "
            + $"{Prose.Range(table, "hill_1")} at order 1 and {Prose.Range(table, "hill_2")} at order 2. "
            + $"The bias-corrected Chao1, an estimated lower bound of the richness, is {Prose.Range(table, "chao1")}.";

        var coverages = table.Rows.Select(row => row["coverage"].Real).Where(double.IsFinite).ToList();
        if (coverages.Count > 0)
        {
            var ends = new[] { coverages.Min(), coverages.Max() }.Select(Prose.Percent).Distinct();
            text += $" Coverage is estimated at {string.Join(" to ", ends)}.";
        }

        var sizes = table.Rows.Select(row => row["individuals"].Real).ToList();
        if (sizes.Max() >= 2 * sizes.Min())
        {
            text +=
                $" They hold {Prose.Range(sizes)} individuals, so compare their richness at one size, in "
                + $"{DiversityStep.Curve.Name}.";
        }

        return text;
    }
}
