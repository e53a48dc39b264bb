using Untb.Models.Randomness;

namespace Untb.Models.Communities;

/// <summary>How a survey finds the individuals that it counts.</summary>
/// <param name="WithReplacement">Whether an individual can be counted twice.</param>
/// <param name="Clump">The mean number of companions of its own species that each individual found brings.</param>
internal sealed record SamplingScheme(bool WithReplacement, double Clump)
{
    /// <summary>Whether a sample of so many individuals can give a subsample of some size.</summary>
    public bool CanGive(long individuals, int size) => individuals >= (WithReplacement ? 1 : size);

    /// <summary>Draws so many individuals from each sample, independently.</summary>
    public SiteTable Draw(SiteTable table, IReadOnlyList<int> sizes, RandomSource random)
    {
        if (!WithReplacement && Clump == 0)
        {
            return Rarefying.To(table, sizes, random);
        }

        var present = Enumerable
            .Range(0, table.SpeciesCount)
            .SelectMany(species => table.Occurrences(species).Select(found => (species, found.Sample, found.Count)));
        var drawn = Enumerable.Range(0, table.SpeciesCount).Select(_ => new List<Occurrence>()).ToList();
        foreach (var sample in present.GroupBy(each => each.Sample))
        {
            int[] counts = [.. sample.Select(each => each.Count)];
            var found = Subsampling.DrawClumped(counts, sizes[sample.Key], Clump, WithReplacement, random);
            foreach (var (source, count) in sample.Zip(found))
            {
                drawn[source.species].Add(new Occurrence(sample.Key, count));
            }
        }

        return new SiteTable(sizes.Count, drawn);
    }
}
