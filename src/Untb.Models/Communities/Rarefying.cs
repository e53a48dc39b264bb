using Untb.Models.Randomness;

namespace Untb.Models.Communities;

/// <summary>Brings the samples of a table to one size.</summary>
public static class Rarefying
{
    /// <summary>
    /// Draws so many individuals from each sample, without replacement. A smaller sample becomes empty.
    /// </summary>
    public static SiteTable To(SiteTable table, int size, RandomSource random) =>
        To(table, [.. table.Sizes.Select(own => own < size ? 0 : size)], random);

    /// <summary>The same with a size for each sample, which is at most its own.</summary>
    internal static SiteTable To(SiteTable table, IReadOnlyList<int> sizes, RandomSource random)
    {
        int[] left = [.. table.Sizes];
        int[] wanted = [.. sizes];
        List<List<Occurrence>> drawn = [];
        for (var species = 0; species < table.SpeciesCount; species++)
        {
            drawn.Add([]);
            foreach (var (sample, count) in table.Occurrences(species))
            {
                var taken = random.NextHypergeometric(left[sample], count, wanted[sample]);
                drawn[species].Add(new Occurrence(sample, taken));
                left[sample] -= count;
                wanted[sample] -= taken;
            }
        }

        return new SiteTable(left.Length, drawn);
    }
}
