using Untb.Models.Communities;
using Untb.Models.Metacommunities;
using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>
/// Model HL: one death and one birth at a time, with deaths in proportion to d(n) = (1 − γ + γn/J)·n/J. The chain is
/// reversible, and its equilibrium is sampled directly, with no burn-in: see docs/models.md.
/// </summary>
/// <param name="metacommunity">Where immigrants come from.</param>
/// <param name="gamma">γ, from 0 (neutral) to 1 (species compete only with themselves).</param>
/// <param name="m">The chance that a recruit is an immigrant.</param>
/// <param name="size">J, the number of individuals.</param>
public sealed class HaegemanLoreau(Metacommunity metacommunity, double gamma, double m, int size)
{
    private const double SampleDustError = 1e-4;

    /// <summary>One replicate, with a pool of its own.</summary>
    public Community Sample(RandomSource random, CancellationToken cancellation = default) =>
        Sample(random, SampleDustError, cancellation);

    /// <summary>Nearly a sample: it reveals far less of a rich pool, and may count 0.05 species too many.</summary>
    internal Community Sketch(RandomSource random, CancellationToken cancellation = default) =>
        Sample(random, dustError: 0.05, cancellation);

    /// <summary>One replicate of several sites, which share a pool.</summary>
    internal SiteTable SampleSites(int sites, RandomSource random, CancellationToken cancellation = default) =>
        FollowSites(sites, CensusSchedule.Once, random, cancellation);

    /// <summary>The same sites through time: from their equilibrium on, death by death.</summary>
    internal SiteTable FollowSites(
        int sites,
        CensusSchedule schedule,
        RandomSource random,
        CancellationToken cancellation = default
    ) =>
        SharedPoolSites.Follow(metacommunity, sites, schedule.Censuses, random, (site, own) =>
        {
            var residents = new Residents(site.Realise(own), own);
            var (species, last, abundances) = Draw(residents.Pool, own, SampleDustError, cancellation);
            foreach (var (number, abundance) in species.PoolNumbers(last, abundances.Count, own).Zip(abundances))
            {
                residents.Add(number, abundance);
            }

            var process = new MoranProcess(residents, size, m)
            {
                DeathWeight = abundance => (1 - gamma + gamma * abundance / size) * abundance,
                ParentMayDie = true,
            };
            return schedule.Follow(residents, size, deaths => process.Advance(deaths, cancellation));
        });

    private Community Sample(RandomSource random, double dustError, CancellationToken cancellation) =>
        new([.. Draw(metacommunity.Realise(random), random, dustError, cancellation).Abundances]);

    // The abundances end with that of the species that took what the others left.
    private (IndependentSpecies Species, int Last, List<int> Abundances) Draw(
        SpeciesPool pool,
        RandomSource random,
        double dustError,
        CancellationToken cancellation
    )
    {
        if (gamma is not (>= 0 and <= 1) || m is not (> 0 and <= 1) || size < 1)
        {
            throw new InvalidOperationException("γ must be from 0 to 1, m above 0 and at most 1, and J at least 1.");
        }

        // π(n) = Σᵢ d(nᵢ) · ∏ w(nⱼ) on Σn = J. So pick the species i, draw all the others independently, give i
        // what is left, and accept in proportion to d·w of that.
        var rules = new AbundanceLaw.Rules(gamma, m, size);
        var species = new IndependentSpecies(pool, rules, dustError);
        species.Balance(cancellation);
        List<int> abundances = [];
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            var last = species.PickLast(random);
            var left = size - species.DrawAllBut(last, random, abundances);
            if (left > 0 && species.Accepts(last, (int)left, random))
            {
                abundances.Add((int)left);
                return (species, last, abundances);
            }
        }
    }
}
