using Untb.Models.Communities;
using Untb.Models.Metacommunities;
using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>Runs a model at several sites that one realised pool feeds, and matches their species.</summary>
internal static class SharedPoolSites
{
    /// <summary>Runs one site, and numbers its species from 0 in the order of its metacommunity's stick.</summary>
    /// <returns>The abundances. Those of a species that is named twice are added up.</returns>
    public delegate IEnumerable<(int Species, int Count)> SiteSampler(Metacommunity metacommunity, RandomSource random);

    /// <summary>The same through time: the abundances at each census.</summary>
    public delegate IEnumerable<IEnumerable<(int Species, int Count)>> SeriesSampler(
        SiteMetacommunity metacommunity,
        RandomSource random
    );

    /// <summary>A table of the species that occur somewhere. Given the pool, its sites are independent.</summary>
    public static SiteTable Sample(Metacommunity metacommunity, int sites, RandomSource random, SiteSampler sample) =>
        Follow(metacommunity, sites, censuses: 1, random, (site, own) => [sample(site, own)]);

    /// <summary>The same with several censuses of each site. The samples go site by site, and then by time.</summary>
    public static SiteTable Follow(
        Metacommunity metacommunity,
        int sites,
        int censuses,
        RandomSource random,
        SeriesSampler follow
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(sites);

        // Forks alone would not move the caller's stream, and a second call would repeat the table.
        var streams = new RandomSource((long)random.NextBits());
        var pool = new SharedPool(metacommunity.NewStick(), streams.Fork(0));
        var (traits, orders, dynamics) = (streams.Fork(1), streams.Fork(2), streams.Fork(3));
        var richness = metacommunity.Richness;

        OrderedDictionary<int, List<Occurrence>> table = [];
        for (var index = 0; index < sites; index++)
        {
            var site = new SiteMetacommunity(pool, richness, traits, orders.Fork(index));
            foreach (var (census, abundances) in follow(site, dynamics.Fork(index)).Index())
            {
                foreach (var (species, count) in abundances)
                {
                    var shared = site.SharedNumber(species);
                    if (!table.TryGetValue(shared, out var occurrences))
                    {
                        table[shared] = occurrences = [];
                    }

                    occurrences.Add(new Occurrence(index * censuses + census, count));
                }
            }

            pool.PutBack();
        }

        return new SiteTable(sites * censuses, table.Values);
    }
}
