using Untb.Models.Communities;
using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>Neutral sites in groups, such as treatments, each group with its own θ, I and size of sample.</summary>
/// <param name="Groups">The groups. Their sites follow one another in the table.</param>
/// <param name="SharesPool">Whether one pool, with the first θ, feeds all. If not, they share no species.</param>
/// <param name="Spread">The standard deviation of ln I among the sites of a group.</param>
internal sealed record GroupedLandscape(IReadOnlyList<GroupedLandscape.Group> Groups, bool SharesPool, double Spread)
{
    public SiteTable Sample(RandomSource random)
    {
        if (SharesPool)
        {
            return SampleOf(Groups, random);
        }

        List<IEnumerable<Occurrence>> species = [];
        var sites = 0;
        foreach (var group in Groups)
        {
            var table = SampleOf([group], random);
            var first = sites;
            IEnumerable<Occurrence> Moved(int own) =>
                table.Occurrences(own).Select(each => each with { Sample = first + each.Sample });
            species.AddRange(Enumerable.Range(0, table.SpeciesCount).Select(Moved));
            sites += group.Sites;
        }

        return new SiteTable(sites, species);
    }

    private SiteTable SampleOf(IReadOnlyList<Group> groups, RandomSource random)
    {
        var sites = groups.SelectMany(group => Enumerable.Repeat(group, group.Sites)).ToList();
        var immigrants = sites.ConvertAll(group => group.Immigrants * Math.Exp(Spread * random.NextNormal()));
        return MultiSampleSampler.Sample(groups[0].Theta, immigrants, sites.ConvertAll(group => group.Size), random);
    }

    public sealed record Group(int Sites, int Size, double Theta, double Immigrants);
}
