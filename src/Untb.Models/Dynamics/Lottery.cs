using Untb.Models.Communities;
using Untb.Models.Metacommunities;
using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>
/// A lottery with overlapping generations. One random individual dies at a time. Its place goes to an immigrant with
/// chance m, and otherwise to the offspring of one of the others, in proportion to their species' fecundities. These
/// are gamma-distributed, and all are drawn afresh at regular times, one of which is the first census.
/// </summary>
/// <param name="Metacommunity">Where immigrants come from.</param>
/// <param name="K">The fecundities' squared coefficient of variation. At 0 this is Hubbell's neutral model.</param>
/// <param name="Redraw">The generations between draws of the fecundities; infinite if they are lasting.</param>
/// <param name="M">The chance that a recruit is an immigrant.</param>
/// <param name="Size">J, the number of individuals.</param>
internal sealed record Lottery(Metacommunity Metacommunity, double K, double Redraw, double M, int Size)
{
    // Longer than any run, and short enough to count in a long.
    private const double MostDeaths = 4e18;

    public bool IsLasting => double.IsInfinity(Redraw);

    /// <summary>The generations that the first census needs: ten relaxation times.</summary>
    public long BurnIn
    {
        get
        {
            // Each half is a whole number of epochs, so that the community halfway is comparable with the last.
            var least = WrightFisherModel.BurnInFor(RelaxationRate);
            return Redraw < least ? (long)Math.Ceiling(Math.Ceiling(least / 2.0 / Epoch) * 2 * Epoch - 1e-6) : least;
        }
    }

    /// <summary>The generations between redraws, of which there is at most one for each death.</summary>
    public double Epoch => Math.Max(Redraw, 1.0 / Size);

    // Immigration erases the start at rate m. Fecundities that outlast that act as the fitnesses of model IF do.
    private double RelaxationRate => Redraw * M > 1 ? IntrinsicFitness.RelaxationRateAt(K, M, Size) : M + 1.0 / Size;

    /// <summary>One replicate of several sites, which share a pool and its species' fecundities at all times.</summary>
    /// <returns>
    /// The samples, site by site and then by time, and each site's community halfway through the burn-in.
    /// </returns>
    public (SiteTable Sample, IReadOnlyList<Community> Halfway) RunSites(
        int sites,
        RandomSource random,
        long? generations = null,
        CensusSchedule? schedule = null,
        CancellationToken cancellation = default
    )
    {
        schedule ??= CensusSchedule.Once;
        var burnIn = generations ?? BurnIn;
        var halfway = Redraw <= burnIn / 2.0 ? Math.Round(burnIn / 2.0 / Epoch) * Epoch : burnIn / 2.0;
        var (all, secondHalf) = (Deaths(burnIn), Deaths(halfway));

        List<Community> halfways = [];
        var table = SharedPoolSites.Follow(Metacommunity, sites, schedule.Censuses, random, (source, own) =>
        {
            var residents = new Residents(source.Realise(own), own);
            var fecundities = new Fecundities(source, K);
            Start(residents, fecundities);
            var site = new LotterySite(this, residents, fecundities, start: -all);
            site.Advance(all - secondHalf, cancellation);
            halfways.Add(residents.ToCommunity());
            site.Advance(secondHalf, cancellation);
            return schedule.Follow(residents, Size, deaths => site.Advance(deaths, cancellation));
        });
        return (table, halfways);
    }

    private long Deaths(double generations) =>
        (long)Math.Round(Math.Min(MostDeaths, generations * Size), MidpointRounding.AwayFromZero);

    private void Start(Residents residents, Fecundities fecundities)
    {
        if (IsLasting && K > 0 && Metacommunity.Richness <= IntrinsicFitness.MostListed)
        {
            // Overlapping generations drift twice as fast as separate ones, which halves the exponent.
            residents.Pool.RevealAll();
            var dominant = IntrinsicFitness.LikelyDominant(residents.Pool, fecundities.LogOf, Size, residents.Random);
            residents.Add(dominant, Size);
        }
        else
        {
            residents.StartNeutral(Size, Immigration.Immigrants(M, Size));
        }
    }
}
