using System.Runtime.InteropServices;
using Untb.Models.Communities;
using Untb.Models.Metacommunities;
using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>
/// Exact samples from the equilibrium of Hubbell's local community, in one step a species rather than one an
/// individual: the next individual's species has a known share of the pool, a beta share of the local community,
/// and so a binomial number of the individuals that are left.
/// </summary>
public static class NeutralSampler
{
    /// <summary>A sample from Etienne's formula, or from Ewens' when m is 1.</summary>
    /// <param name="theta">The biodiversity number θ; it may be infinite.</param>
    /// <param name="m">The chance that a recruit is an immigrant.</param>
    /// <param name="size">J, the number of individuals.</param>
    /// <param name="random">The stream to draw from.</param>
    public static Community Sample(double theta, double m, int size, RandomSource random) =>
        Sample(Metacommunity.LogSeries(theta), m, size, random);

    /// <summary>A sample whose immigrants come from any metacommunity.</summary>
    /// <param name="metacommunity">Where immigrants come from.</param>
    /// <param name="m">The chance that a recruit is an immigrant.</param>
    /// <param name="size">J, the number of individuals.</param>
    /// <param name="random">The stream to draw from.</param>
    public static Community Sample(Metacommunity metacommunity, double m, int size, RandomSource random) =>
        new(CollectionsMarshal.AsSpan(InPoolOrder(metacommunity, m, size, random)));

    /// <summary>Samples of one size from several sites, whose immigrants come from one realised pool.</summary>
    internal static SiteTable SampleSites(
        Metacommunity metacommunity,
        double m,
        int size,
        int sites,
        RandomSource random
    ) =>
        SharedPoolSites.Sample(metacommunity, sites, random, (site, own) => InPoolOrder(site, m, size, own).Index());

    /// <summary>The same sites through time, from their equilibrium on: see <see cref="NeutralTransition"/>.</summary>
    internal static SiteTable FollowSites(
        Metacommunity metacommunity,
        double m,
        int size,
        int sites,
        CensusSchedule schedule,
        RandomSource random,
        CancellationToken cancellation = default
    ) =>
        SharedPoolSites.Follow(metacommunity, sites, schedule.Censuses, random, (site, own) =>
        {
            var residents = new Residents(site.Realise(own), own);
            residents.StartNeutral(size, Immigration.Immigrants(m, size));
            void Advance(long deaths) => NeutralTransition.Advance(residents, size, m, deaths, cancellation);
            return schedule.Follow(residents, size, Advance);
        });

    /// <summary>A sample's abundances, unsorted, written over a list so that a bootstrap allocates nothing.</summary>
    internal static Span<int> Sample(double theta, double m, int size, RandomSource random, List<int> abundances)
    {
        abundances.Clear();
        var rest = new NeutralRemainder(size, Immigration.Immigrants(m, size));
        while (rest.Individuals > 0)
        {
            abundances.Add(rest.Take(random.NextStickShare(theta), random));
        }

        return CollectionsMarshal.AsSpan(abundances);
    }

    private static List<int> InPoolOrder(Metacommunity metacommunity, double m, int size, RandomSource random)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(size);
        ArgumentOutOfRangeException.ThrowIfNegative(m);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(m, 1);
        var stick = metacommunity.NewStick();
        List<int> abundances = [];
        var rest = new NeutralRemainder(size, Immigration.Immigrants(m, size));
        while (rest.Individuals > 0)
        {
            abundances.Add(rest.Take(stick.Break(random), random));
        }

        return abundances;
    }
}
