using Untb.Models.Communities;
using Untb.Models.Metacommunities;
using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>
/// A local community with separate generations: each of J recruits is an immigrant with chance m, and otherwise
/// comes from the residents' propagules (Al Hammal et al. 2015, equation 5).
/// </summary>
public abstract class WrightFisherModel
{
    private const int RelaxationTimes = 10,
        LeastBurnIn = 30;

    // A sketch's leap is at most the generations that are left over this.
    private const double LeapsToForget = 30;

    // A fine one ends with two relaxation times of true generations, and leaps through no short burn-in.
    private const double FineShare = 0.2;
    private const double LeastFine = 600;

    private readonly Metacommunity _metacommunity;

    private protected WrightFisherModel(Metacommunity metacommunity, double m, int size)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(m);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(m, 1);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        _metacommunity = metacommunity;
        M = m;
        Size = size;
    }

    /// <summary>The generations that a sample needs: ten relaxation times.</summary>
    public long BurnIn => BurnInFor(RelaxationRate);

    private protected double M { get; }

    private protected int Size { get; }

    /// <summary>The rate, a generation, of the slowest approach to equilibrium.</summary>
    private protected abstract double RelaxationRate { get; }

    /// <summary>
    /// The I for which a neutral sample has this model's chance that two individuals share an ancestor.
    /// </summary>
    private protected double NeutralImmigrants => Size * M * (2 - M) / ((1 - M) * (1 - M));

    /// <summary>One replicate, with a pool of its own.</summary>
    /// <param name="random">The stream to draw from.</param>
    /// <param name="generations">The burn-in, if not <see cref="BurnIn"/>.</param>
    /// <param name="cancellation">Stops the run.</param>
    /// <returns>
    /// The sample, and the community halfway through. If their means differ, the burn-in was too short.
    /// </returns>
    public (Community Sample, Community Halfway) Run(
        RandomSource random,
        long? generations = null,
        CancellationToken cancellation = default
    )
    {
        var (residents, halfway, _) = Run(_metacommunity, random, generations ?? BurnIn, cancellation);
        return (residents.ToCommunity(), halfway);
    }

    internal static long BurnInFor(double relaxationRate) =>
        Math.Max(LeastBurnIn, (long)Math.Ceiling(RelaxationTimes / relaxationRate));

    /// <summary>One replicate of several sites, which share a pool and its species' fitnesses.</summary>
    /// <returns>
    /// The samples, site by site and then by time, and each site's community halfway through the burn-in.
    /// </returns>
    internal (SiteTable Sample, IReadOnlyList<Community> Halfway) RunSites(
        int sites,
        RandomSource random,
        long? generations = null,
        CensusSchedule? schedule = null,
        CancellationToken cancellation = default
    )
    {
        schedule ??= CensusSchedule.Once;
        List<Community> halfways = [];
        var table = SharedPoolSites.Follow(_metacommunity, sites, schedule.Censuses, random, (site, own) =>
        {
            var (residents, halfway, advance) = Run(site, own, generations ?? BurnIn, cancellation);
            halfways.Add(halfway);
            return schedule.Follow(residents, stepsPerGeneration: 1, advance);
        });
        return (table, halfways);
    }

    /// <summary>
    /// Nearly a sample, at a small part of its cost where the burn-in is long: see <see cref="Leap"/>. The leaps
    /// shorten towards the end, so that rarer and rarer species, which forget sooner, come right.
    /// </summary>
    /// <param name="random">The stream to draw from.</param>
    /// <param name="isFine">Whether it ends with enough true generations to forget most of the leaps' error.</param>
    /// <param name="generations">The burn-in, if not <see cref="BurnIn"/>.</param>
    /// <param name="cancellation">Stops the run.</param>
    internal Community Sketch(
        RandomSource random,
        bool isFine = false,
        long? generations = null,
        CancellationToken cancellation = default
    )
    {
        var residents = new Residents(_metacommunity.Realise(random), random);
        var weigh = Start(residents, _metacommunity);
        double left = generations ?? BurnIn;
        var trueOnes = isFine ? Math.Max(left * FineShare, LeastFine) : 0;
        while (left > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            weigh();
            var longest = Math.Min((left - trueOnes) / LeapsToForget, LongestLeap(residents));
            left -= Leap.Take(residents, Size, M, longest);
        }

        return residents.ToCommunity();
    }

    /// <summary>The most generations that this model's own forces allow in one leap.</summary>
    private protected virtual double LongestLeap(Residents residents) => double.PositiveInfinity;

    /// <summary>Fills the community, and returns what sets its weights before each generation.</summary>
    /// <param name="residents">The empty community.</param>
    /// <param name="source">The metacommunity that its pool realises.</param>
    private protected abstract Action Start(Residents residents, Metacommunity source);

    private (Residents Residents, Community Halfway, Action<long> Advance) Run(
        Metacommunity source,
        RandomSource random,
        long generations,
        CancellationToken cancellation
    )
    {
        var residents = new Residents(source.Realise(random), random);
        var weigh = Start(residents, source);
        void Advance(long steps)
        {
            for (; steps > 0; steps--)
            {
                cancellation.ThrowIfCancellationRequested();
                var immigrants = random.NextBinomial(Size, M);
                weigh();
                residents.Breed(Size - immigrants);
                residents.Receive(immigrants);
            }
        }

        Advance(generations / 2);
        var halfway = residents.ToCommunity();
        Advance(generations - generations / 2);
        return (residents, halfway, Advance);
    }
}
