using Untb.Runner.Contract;

namespace Untb.Runner.Steps.Models;

/// <summary>Says how many species outlast the drift.</summary>
internal static class DriftWords
{
    public static string? Headline(Results results)
    {
        if (results.Find(DriftRecord.Overall.Name) is not { } table)
        {
            return null;
        }

        var last = table.Rows.Max(row => row[DriftRecord.Step.Name].Real);
        var richness = Prose.Range(table.Where(row => row[DriftRecord.Step.Name].Real == last), "richness");
        return $"After {Plural.Of((long)last, "step")} of drift, the recorded communities hold {richness} species.";
    }
}
