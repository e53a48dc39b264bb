using Untb.Models.Communities;

namespace Untb.Models.Inference;

/// <summary>A taxon as Sloan's model sees it.</summary>
/// <param name="Share">Its share p of the source pool.</param>
/// <param name="Frequency">The share f of the samples that have it.</param>
public readonly record struct SloanTaxon(double Share, double Frequency)
{
    /// <summary>
    /// Each species of a table, with the table itself for the source pool. Empty samples do not count.
    /// </summary>
    public static IReadOnlyList<SloanTaxon> In(SiteTable table)
    {
        double samples = table.Sizes.Count(size => size > 0);
        double individuals = table.Individuals;
        SloanTaxon Of(int species) =>
            new(table.Total(species) / individuals, table.Occurrences(species).Count / samples);
        return [.. Enumerable.Range(0, table.SpeciesCount).Select(Of)];
    }
}
