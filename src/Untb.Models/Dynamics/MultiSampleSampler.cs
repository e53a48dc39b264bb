using Untb.Models.Communities;
using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>
/// Exact samples from one neutral metacommunity, in one step for each immigrant ancestor: a sample's individuals
/// fall into families by Ewens' formula with I, and the families of all samples into species by the same with θ.
/// </summary>
public static class MultiSampleSampler
{
    /// <summary>A table from the formula of Etienne (2007, 2009).</summary>
    /// <param name="theta">θ; it may be infinite.</param>
    /// <param name="immigrants">Each sample's I, from 0 to infinity. It is not read for fewer than two
    /// individuals.</param>
    /// <param name="sizes">Each sample's individuals.</param>
    /// <param name="random">The stream to draw from.</param>
    public static SiteTable Sample(
        double theta,
        IReadOnlyList<double> immigrants,
        IReadOnlyList<int> sizes,
        RandomSource random
    )
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(immigrants.Count, sizes.Count, nameof(immigrants));
        List<int> ancestors = [];
        var richness = 0;
        int NextSpecies(int sample)
        {
            var isNew = random.NextDouble() * (1 + ancestors.Count / theta) < 1;
            ancestors.Add(isNew ? richness++ : ancestors[random.NextInt(ancestors.Count)]);
            return ancestors[^1];
        }

        return Sample(NextSpecies, immigrants, sizes, random);
    }

    /// <summary>A table whose immigrants' species, numbered from 0, come from anywhere.</summary>
    internal static SiteTable Sample(
        Func<int, int> nextSpeciesIn,
        IReadOnlyList<double> immigrants,
        IReadOnlyList<int> sizes,
        RandomSource random
    )
    {
        List<List<Occurrence>> table = [];
        for (var sample = 0; sample < sizes.Count; sample++)
        {
            var left = sizes[sample];
            while (left > 0)
            {
                var share = left == 1 ? 0 : random.NextStickShare(immigrants[sample]);
                var family = 1 + random.NextBinomial(left - 1, share);
                var species = nextSpeciesIn(sample);
                while (table.Count <= species)
                {
                    table.Add([]);
                }

                Add(table[species], sample, family);
                left -= family;
            }
        }

        return new SiteTable(sizes.Count, table);
    }

    private static void Add(List<Occurrence> occurrences, int sample, int count)
    {
        if (occurrences.Count > 0 && occurrences[^1].Sample == sample)
        {
            occurrences[^1] = new Occurrence(sample, occurrences[^1].Count + count);
        }
        else
        {
            occurrences.Add(new Occurrence(sample, count));
        }
    }
}
