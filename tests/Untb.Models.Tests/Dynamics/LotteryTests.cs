using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Metacommunities;
using Untb.Models.Randomness;
using Untb.Models.Tests.Reference;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

public class LotteryTests
{
    private const double Lasting = double.PositiveInfinity;

    // In turn: death by death twice, then with leaps, with averaged epochs, and with lasting fecundities.
    [Theory]
    [InlineData(40, 0.2, 0.5, 0.25, 0.5, 1000)]
    [InlineData(40, 0.2, 1.5, 3, 2, 500)]
    [InlineData(400, 0.1, 0.09, 1, 1, 300)]
    [InlineData(400, 0.1, 0.2, 0.1, 8, 300)]
    [InlineData(400, 0.2, 0.09, Lasting, 3, 300)]
    public void It_matches_plain_simulation(int size, double m, double k, double redraw, double interval, int runs)
    {
        var model = new Lottery(Metacommunity.Even(30), k, redraw, m, size);
        double[] shares = [.. Enumerable.Repeat(1.0, 30)];
        Series.AssertAlike(
            runs,
            random =>
            {
                var (first, second, third) = PlainLottery.Run(shares, (size, m, k, redraw), 120, interval, random);
                return new(first, second, third);
            },
            random => Series.Of(model.RunSites(1, random, schedule: new(3, interval)).Sample)
        );
    }

    [Theory]
    [InlineData(0.02, 10)]
    [InlineData(0.9, 3)]
    [InlineData(1, 3)]
    public void Its_leaps_at_k_0_match_the_exact_neutral_model(double m, double interval)
    {
        var (pool, schedule) = (Metacommunity.LogSeries(10), new CensusSchedule(3, interval));
        var model = new Lottery(pool, 0, 1, m, 600);
        Series.AssertAlike(
            300,
            random => Series.Of(NeutralSampler.FollowSites(pool, m, 600, 1, schedule, new RandomSource(random.Next()))),
            random => Series.Of(model.RunSites(1, random, schedule: schedule).Sample)
        );
    }

    // Over a short time t from a redraw, a share x changes by t(1 − m)·x·(f/f̄ − 1). With S equal shares f/(S·f̄) is
    // Dirichlet, so f/f̄ has the variance (S − 1)/(S/k + 1). Strong immigration keeps the shares nearly equal before.
    [Fact]
    public void Sites_share_the_environment()
    {
        const int Size = 20_000,
            Species = 4;
        const double K = 0.04,
            M = 0.5,
            Interval = 0.1;
        var model = new Lottery(Metacommunity.Even(Species), K, Redraw: 1000, M, Size);
        var tables = Draw(100, random => model.RunSites(2, random, generations: 1, new(3, Interval)).Sample);

        // Drift is independent between the sites, so the product of their changes has only the environment's part.
        double Product(SiteTable table)
        {
            var (one, other) = (Series.Of(table, 0), Series.Of(table, 1));
            return one.Second.Select((n, i) => (n - one.First[i]) * (other.Second[i] - other.First[i])).Sum();
        }

        var unit = Interval * (1 - M) * Size / Species;
        AssertMean(Species * unit * unit * (Species - 1) / (Species / K + 1), tables.Select(Product));
    }

    [Fact]
    public void With_infinite_k_one_species_has_all_the_offspring()
    {
        // It gets all the local recruits and its tenth of the immigrants, since it hardly ever dies out.
        var model = new Lottery(Metacommunity.Even(10), double.PositiveInfinity, Lasting, M: 0.3, Size: 100);
        AssertMean(73, Draw(200, random => (double)model.RunSites(1, random).Sample.Samples()[0].Abundances[0]));
    }
}
