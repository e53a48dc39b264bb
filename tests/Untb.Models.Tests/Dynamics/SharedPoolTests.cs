using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Inference;
using Untb.Models.Metacommunities;
using Untb.Models.Randomness;
using Untb.Models.Tests.Reference;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

/// <summary>Several sites that one realised pool feeds.</summary>
public class SharedPoolTests
{
    private const int Sites = 3,
        Size = 20;

    private const double M = 0.2;

    private static readonly double[] Shares = [0.4, 0.25, 0.15, 0.1, 0.06, 0.04];
    private static readonly Metacommunity Census = Metacommunity.Of(new Community(40, 25, 15, 10, 6, 4));

    // The first site finds the pool unrevealed, and the last finds much of it known.
    private static readonly Func<SiteTable, double>[] Summaries =
    [
        table => Within(table, 0),
        table => Within(table, Sites - 1),
        table => Between(table, 0, 1),
        table => Between(table, 1, Sites - 1),
        table => table.Samples()[0].Richness,
        table => table.Samples()[Sites - 1].Richness,
        table => table.Richness,
    ];

    public static TheoryData<string> Models => ["neutral", "hl", "pc", "if"];

    // Two immigrants are alike with chance Σp²: 1/(θ + 1), then 1/J_M + (1 − 1/J_M)/(θ + 1), then 1/S, and by hand.
    // Two individuals of one site have the same immigrant ancestor with chance 1/(I + 1).
    [Theory]
    [InlineData("endless", 1 / 5.0)]
    [InlineData("finite", 1 / 30.0 + 29 / 30.0 / 5)]
    [InlineData("even", 1 / 7.0)]
    [InlineData("census", 0.2602)]
    public void Neutral_individuals_are_alike_as_often_as_the_closed_forms_say(string pool, double alike)
    {
        var tables = Draw(8000, random => NeutralSampler.SampleSites(Pool(pool), M, Size, Sites, random));
        var sameAncestor = 1 / (M * (Size - 1) / (1 - M) + 1);
        for (var site = 0; site < Sites; site++)
        {
            AssertMean(sameAncestor + (1 - sameAncestor) * alike, tables.Select(table => Within(table, site)));
            AssertMean(alike, tables.Select(table => Between(table, site, (site + 1) % Sites)));
        }
    }

    // At γ = 0, hl is neutral with I = Jm/(1 − m).
    [Theory]
    [InlineData("neutral", 15, 0.1, 200 - 1)]
    [InlineData("neutral", 3, 1, 200 - 1)]
    [InlineData("hl", 15, 0.1, 200)]
    public void Neutral_tables_match_the_sampler_of_families(string model, double theta, double m, int competitors)
    {
        var immigrants = m * competitors / (1 - m);
        AssertAlike(
            model == "hl" ? 600 : 3000,
            random => MultiSampleSampler.Sample(theta, [immigrants, immigrants, immigrants], [200, 200, 200], random),
            random => Table(model, Metacommunity.LogSeries(theta), 0, m, 200, random)
        );
    }

    // Nearly every site holds one species, from the dust. 2,001 immigrants are of S(1 − (1 − 1/S)²⁰⁰¹) species in an
    // even pool, and θ·ln(1 + 2001/θ) in a log-series, with a standard deviation below 10.
    [Theory]
    [InlineData(true, 1904)]
    [InlineData(false, 1907)]
    public void The_dust_of_hl_is_shared_between_sites(bool isEven, int richness)
    {
        var pool = isEven ? Metacommunity.Even(20_000) : Metacommunity.LogSeries(20_000);
        var table = new HaegemanLoreau(pool, gamma: 0, m: 0.0005, size: 2).SampleSites(1999, new RandomSource(1));
        Assert.InRange(table.Richness, richness - 44, richness + 44);
    }

    [Fact]
    public void Hl_matches_a_forward_simulation() =>
        AssertAlike(
            1000,
            random => Forward(() => PlainSites.ByEvents(Shares, 0.7, M, Size, events: 40 * Size, random)),
            random => Table("hl", Census, 0.7, M, Size, random)
        );

    // The second starts from the species that competition holds, and the first from a neutral sample.
    [Theory]
    [InlineData(1, 0.2, 50)]
    [InlineData(4, 0.05, 200)]
    public void Pc_matches_a_forward_simulation(double c, double m, int generations)
    {
        double Propagules(int species, int n) => n * Math.Exp(-c * n / Size);
        AssertAlike(
            800,
            random => Forward(() => PlainSites.ByGenerations(Shares, Propagules, m, Size, generations, random)),
            random => Table("pc", Census, c, m, Size, random)
        );
    }

    // A gamma variate with k = ½ is the sum of two exponential ones.
    [Fact]
    public void If_matches_a_forward_simulation_with_one_fitness_for_each_species() =>
        AssertAlike(
            1500,
            random =>
            {
                var fitness = Array.ConvertAll(Shares, _ => -Math.Log(random.NextDouble() * random.NextDouble()));
                double Propagules(int species, int n) => n * fitness[species];
                return Forward(() => PlainSites.ByGenerations(Shares, Propagules, M, Size, 60, random));
            },
            random => Table("if", Census, 0.5, M, Size, random)
        );

    // With no generations a site is its start, which must not depend on the sites before it.
    [Theory]
    [InlineData("neutral", "finite", 0, null)]
    [InlineData("hl", "endless", 0.6, null)]
    [InlineData("pc", "endless", 1, null)]
    [InlineData("pc", "endless", 1, 0)]
    [InlineData("pc", "endless", 12, 0)]
    [InlineData("if", "endless", 0.1, null)]
    [InlineData("if", "endless", 0.1, 0)]
    [InlineData("if", "finite", 0.1, null)]
    public void A_later_site_is_like_a_site_on_its_own(string model, string pool, double strength, int? generations)
    {
        var alone = Draw(1000, seed: 2, draw: random =>
            model switch
            {
                "neutral" => NeutralSampler.Sample(Pool(pool), M, Size, random),
                "hl" => new HaegemanLoreau(Pool(pool), strength, M, Size).Sample(random),
                _ => Generational(model, Pool(pool), strength, M, Size).Run(random, generations).Sample,
            }
        );
        var last = Draw(1000, random => Table(model, Pool(pool), strength, M, Size, random, generations).Samples()[^1]);
        AssertSameMean(alone, last, community => community.Richness);
        AssertSameMean(alone, last, community => Diversity.Simpson(community));
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void An_infinite_even_pool_gives_no_species_to_two_sites(string model) =>
        Assert.All(
            Draw(20, random => Table(model, Metacommunity.Even(double.PositiveInfinity), 0.5, M, 100, random)),
            table => Assert.Equal(table.Richness, table.Cells)
        );

    [Theory]
    [MemberData(nameof(Models))]
    public void Every_pool_fills_every_site_and_lists_only_the_species_found(string model)
    {
        (Metacommunity Pool, int MostSpecies)[] pools =
        [
            (Metacommunity.LogSeries(0.001), int.MaxValue),
            (Metacommunity.LogSeries(1e12), int.MaxValue),
            (Metacommunity.LogSeries(50, size: 5), 5),
            (Metacommunity.Even(1), 1),
            (Metacommunity.Even(65), 65),
            (Metacommunity.Of(new Community(2_000_000_000, 1, 1)), 3),
        ];
        foreach (var (pool, mostSpecies) in pools)
        {
            foreach (var (m, size) in new[] { (0.01, 1), (0.05, 60), (1, 300) })
            {
                Assert.All(Draw(3, random => Table(model, pool, 0.5, m, size, random)), table =>
                {
                    Assert.Equal([size, size, size], table.Sizes);
                    Assert.Equal(table.SpeciesCount, table.Richness);
                    Assert.InRange(table.Richness, 1, mostSpecies);
                });
            }
        }
    }

    [Fact]
    public void Each_site_has_its_community_halfway()
    {
        var model = new PigolottiCencini(Pool("endless"), 1, M, Size);
        var halfway = model.RunSites(Sites, new RandomSource(1), generations: 1).Halfway;
        var start = model.RunSites(Sites, new RandomSource(1), generations: 0).Sample.Samples();
        Assert.Equal(start.Select(Samples.Key), halfway.Select(Samples.Key));
    }

    [Fact]
    public void A_seed_repeats_its_table_and_a_stream_moves_on()
    {
        static string Next(RandomSource random) => Tables.Key(Table("if", Census, 0.1, M, Size, random));

        var stream = new RandomSource(1);
        var first = Next(stream);
        Assert.Equal(first, Next(new RandomSource(1)));
        Assert.NotEqual(first, Next(stream));
    }

    [Fact]
    public void No_sites_are_refused_and_a_run_can_be_cancelled()
    {
        var (random, cancelled) = (new RandomSource(1), new CancellationToken(canceled: true));
        var hl = new HaegemanLoreau(Census, 0.5, M, Size);
        var pc = new PigolottiCencini(Census, 1, M, Size);
        Assert.Throws<ArgumentOutOfRangeException>(() => hl.SampleSites(0, random));
        Assert.Throws<OperationCanceledException>(() => hl.SampleSites(Sites, random, cancelled));
        Assert.Throws<OperationCanceledException>(() => pc.RunSites(Sites, random, cancellation: cancelled));
    }

    private static Metacommunity Pool(string kind) =>
        kind switch
        {
            "endless" => Metacommunity.LogSeries(4),
            "finite" => Metacommunity.LogSeries(4, size: 30),
            "even" => Metacommunity.Even(7),
            _ => Census,
        };

    private static WrightFisherModel Generational(string model, Metacommunity pool, double strength, double m, int j) =>
        model == "pc" ? new PigolottiCencini(pool, strength, m, j) : new IntrinsicFitness(pool, strength, m, j);

    private static SiteTable Table(
        string model,
        Metacommunity pool,
        double strength,
        double m,
        int size,
        RandomSource random,
        int? generations = null
    ) =>
        model switch
        {
            "neutral" => NeutralSampler.SampleSites(pool, m, size, Sites, random),
            "hl" => new HaegemanLoreau(pool, strength, m, size).SampleSites(Sites, random),
            _ => Generational(model, pool, strength, m, size).RunSites(Sites, random, generations).Sample,
        };

    private static SiteTable Forward(Func<int[]> site) => SiteTable.FromRows([site(), site(), site()]);

    private static double Within(SiteTable table, int site) => 1 - Diversity.Simpson(table.Samples()[site]);

    private static double Between(SiteTable table, int first, int second)
    {
        var rows = Tables.Rows(table);
        return rows[first].Zip(rows[second], (a, b) => (double)a * b).Sum() / table.Sizes[first] / table.Sizes[second];
    }

    private static void AssertAlike(int count, Func<RandomSource, SiteTable> plain, Func<RandomSource, SiteTable> fast)
    {
        var (expected, actual) = (Draw(count, plain, seed: 2), Draw(count, fast));
        Assert.All(Summaries, summary => AssertSameMean(expected, actual, summary));
    }

    private static void AssertSameMean<T>(List<T> expected, List<T> actual, Func<T, double> summary)
    {
        var (mean, error) = Estimate.Of(expected.Select(summary));
        AssertMean(mean, actual.Select(summary), error);
    }
}
