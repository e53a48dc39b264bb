using Untb.Runner.Contract;

namespace Untb.Runner.Steps.Toolkit;

/// <summary>Says how many individuals and species the samples hold.</summary>
internal static class SummaryWords
{
    public static string? Headline(Results results)
    {
        if (results.Find(SummaryStep.Schema.Name) is not { } table)
        {
            return null;
        }

        var individuals = Prose.Range(table, "individuals");
        var counts = $"{individuals} individual{(individuals == "1" ? "" : "s")} "
            + $"of {Prose.Range(table, "richness")} species";
        if (table.RowCount > 1)
        {
            return $"The {table.RowCount:n0} {Prose.Samples(results)} hold {counts}.";
        }

        var row = table.Rows.First();
        var sentence = $"The sample holds {counts}, {Prose.Range(table, "singletons")} of them seen once.";
        if (row["top_species"].IsMissing)
        {
            return sentence;
        }

        return $"{sentence} The most abundant is {row["top_species"]}, with {Prose.Range(table, "top_abundance")}.";
    }
}
