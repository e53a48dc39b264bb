using Untb.Models.Dynamics;
using Untb.Models.Metacommunities;
using Untb.Models.Randomness;
using Untb.Models.Tests.Reference;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

/// <summary>Repeated censuses of the models, against plain simulation after a burn-in of 12/m generations.</summary>
public class ThroughTimeTests
{
    private const int Size = 60,
        BurnIn = 80,
        Replicates = 2000;
    private const double Theta = 5,
        M = 0.15;

    private static readonly Metacommunity Pool = Metacommunity.LogSeries(Theta);

    [Theory]
    [InlineData(0.1)]
    [InlineData(3)]
    public void Neutral_matches_plain_simulation(double interval) =>
        Series.AssertAlike(
            Replicates,
            random =>
            {
                var plain = Plain(random);
                var equal = plain.DrawFecundities(0);
                plain.RunLottery(equal, M, BurnIn * Size);
                return Series.Of(plain.Census, () => plain.RunLottery(equal, M, (long)Math.Round(interval * Size)));
            },
            random => Series.Of(NeutralSampler.FollowSites(Pool, M, Size, 2, new(3, interval), random), site: 1)
        );

    [Theory]
    [InlineData(0.7, 0.25)]
    [InlineData(0.4, 2)]
    public void Hl_matches_plain_simulation(double gamma, double interval) =>
        Series.AssertAlike(
            Replicates,
            random =>
            {
                var plain = Plain(random);
                plain.RunHl(gamma, M, BurnIn * Size);
                return Series.Of(plain.Census, () => plain.RunHl(gamma, M, (long)(interval * Size)));
            },
            random => Series.Of(new HaegemanLoreau(Pool, gamma, M, Size).FollowSites(1, new(3, interval), random))
        );

    [Fact]
    public void Pc_matches_plain_simulation() =>
        Series.AssertAlike(
            Replicates,
            random => Generations(Plain(random), (_, abundance) => Math.Exp(-3.0 * abundance / Size)),
            random => Follow(new PigolottiCencini(Pool, 3, M, Size), random)
        );

    [Fact]
    public void If_matches_plain_simulation() =>
        Series.AssertAlike(
            Replicates,
            random =>
            {
                var plain = Plain(random);
                var fitness = plain.DrawFecundities(0.02);
                return Generations(plain, (species, _) => fitness[species]);
            },
            random => Follow(new IntrinsicFitness(Pool, 0.02, M, Size), random)
        );

    // A species' mean distance from its share of the pool shrinks by 1 − m/J at each death, and its variance at
    // equilibrium is that of a beta-binomial. So its mean squared change is twice that, times 1 − (1 − m/J)^deaths.
    [Theory]
    [InlineData(20_000, 0.1, 0.1)]
    [InlineData(3000, 0.01, 40)]
    [InlineData(500, 1, 0.5)]
    [InlineData(2, 0.3, 0.5)]
    [InlineData(1, 0.3, 2)]
    public void Neutral_squared_change_has_its_closed_form(int size, double m, double interval)
    {
        const int Species = 8;
        var pool = Metacommunity.Even(Species);
        var immigrants = m * (size - 1) / (1 - m);
        var inflation = m == 1 ? 1 : (size + immigrants) / (1 + immigrants);
        var variances = size * (1 - 1.0 / Species) * inflation;
        AssertMean(
            2 * variances * (1 - Math.Pow(1 - m / size, interval * size)),
            Draw(2000, random =>
            {
                var table = NeutralSampler.FollowSites(pool, m, size, 1, new(2, interval), random);
                return Series.Sum(Series.Counts(table, 0), Series.Counts(table, 1), (a, b) => (b - a) * (b - a));
            })
        );
    }

    [Theory]
    [InlineData(4)]
    [InlineData(double.PositiveInfinity)]
    public void A_later_neutral_census_still_follows_Etiennes_formula(double theta) =>
        AssertFollows(
            Samples
                .Partitions(9)
                .ToDictionary(Samples.Key, community =>
                    Math.Exp(new PlainEtienne(community).LogLikelihood(Math.Min(theta, 1e14), 0.2))
                ),
            Draw(20_000, random =>
            {
                var table = NeutralSampler.FollowSites(Metacommunity.LogSeries(theta), 0.2, 9, 1, new(3, 1.5), random);
                return Samples.Key(table.Samples()[2]);
            })
        );

    [Fact]
    public void Times_are_free_of_rounding_error_and_steps_do_not_pile_it_up()
    {
        var schedule = new CensusSchedule(8, 0.1);
        Assert.Equal([0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7], Enumerable.Range(0, 8).Select(schedule.TimeOf));
        Assert.Equal([0, 1, 3, 4, 6, 7], Enumerable.Range(0, 6).Select(census => schedule.StepsUntil(census, 14)));
    }

    private static PlainCommunity Plain(Random random) => new(PlainCommunity.LogSeries(Theta, random), Size, random);

    private static Series Generations(PlainCommunity plain, Func<int, int, double> fecundity)
    {
        plain.RunGenerations(fecundity, M, BurnIn);
        return Series.Of(plain.Census, () => plain.RunGenerations(fecundity, M, 2));
    }

    private static Series Follow(WrightFisherModel model, RandomSource random) =>
        Series.Of(model.RunSites(2, random, BurnIn, new(3, 2)).Sample, site: 1);
}
