using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Inference;
using Untb.Models.Metacommunities;
using Untb.Models.Tests.Reference;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

public class RivalModelTests
{
    private const int Size = 7;

    private static readonly double[] Shares = [0.6, 0.3, 0.1];
    private static readonly Metacommunity Pool = Metacommunity.Of(new Community(6, 3, 1));

    private static readonly List<int[]> States =
    [
        .. Enumerable
            .Range(0, Size + 1)
            .SelectMany(a => Enumerable.Range(0, Size + 1 - a).Select(b => new[] { a, b, Size - a - b })),
    ];

    // The figures of ../shared/reference/simulations.csv, from plain forward simulation in C++.
    [Theory]
    [InlineData("neutral", 0, 47.67, 0.0934, 21457, 2000, 224.95, 0.31, 4.3889, 0.0026, 18)]
    [InlineData("neutral", 0, 50, 0.01, 2000, 2000, 53.00, 0.12, 3.1476, 0.0037, 25)]
    [InlineData("pc", 1, 50, 0.01, 2000, 1000, 83.43, 0.20, 3.9782, 0.0024, 269)]
    [InlineData("pc", 0, 50, 0.01, 2000, 1000, 72.54, 0.20, 3.5345, 0.0045, 52)]
    [InlineData("pc even", 3, 200, 0.01, 2000, 1000, 131.69, 0.18, 4.4865, 0.0016, 72)]
    [InlineData("if", 0.01, 100, 0.1, 2000, 1000, 186.96, 0.36, 2.9459, 0.0131, 631)]
    [InlineData("if even", 0.001, 100, 0.1, 2000, 1000, 99.95, 0.01, 4.4231, 0.0016, 1000)]
    [InlineData("if even", double.PositiveInfinity, 100, 0.1, 1000, 1000, 63.74, 0.15, 0.7231, 0.0021, 721)]
    [InlineData("hl", 0.5, 50, 0.01, 2000, 600, 62.52, 0.22, 3.6513, 0.0035, 163)]
    [InlineData("hl even", 0.2, 200, 0.01, 1000, 1000, 46.18, 0.15, 3.1368, 0.0045, 54)]
    public void Richness_diversity_and_power_match_the_reference(
        string model,
        double strength,
        double diversity,
        double m,
        int size,
        int replicates,
        double richness,
        double richnessError,
        double shannon,
        double shannonError,
        int rejections
    )
    {
        var pool = model.EndsWith("even", StringComparison.Ordinal)
            ? Metacommunity.Even(diversity)
            : Metacommunity.LogSeries(diversity);
        var runs = Draw(250, random =>
        {
            var sample = model[..2] switch
            {
                "pc" => new PigolottiCencini(pool, strength, m, size).Run(random).Sample,
                "if" => new IntrinsicFitness(pool, strength, m, size).Run(random).Sample,
                "hl" => new HaegemanLoreau(pool, strength, m, size).Sample(random),
                _ => NeutralSampler.Sample(pool, m, size, random),
            };
            var test = new NeutralityTest { StopEarly = true };
            return (Sample: sample, test.Run(sample, random.Fork(9)).Rejected);
        });
        AssertMean(richness, runs.Select(run => (double)run.Sample.Richness), richnessError);
        AssertMean(shannon, runs.Select(run => Diversity.Shannon(run.Sample)), shannonError);
        AssertShare(
            (double)rejections / replicates,
            replicates,
            runs.Average(run => run.Rejected ? 1.0 : 0),
            runs.Count
        );
    }

    [Theory]
    [InlineData(0, 0.3)]
    [InlineData(0.6, 0.05)]
    [InlineData(1, 0.01)]
    [InlineData(0.8, 1)]
    public void Hl_follows_the_stationary_law_of_its_transition_matrix(double gamma, double m)
    {
        double Death(int n) => (1 - gamma + gamma * n / Size) * n / Size;
        double Step(int[] from, int[] to)
        {
            double chance = 0;
            for (var dies = 0; dies < Shares.Length; dies++)
            {
                for (var born = 0; born < Shares.Length; born++)
                {
                    int[] next = [.. from];
                    next[dies]--;
                    next[born]++;
                    if (next.SequenceEqual(to))
                    {
                        var birth = (1 - m) * from[born] / Size + m * Shares[born];
                        chance += Death(from[dies]) / from.Sum(Death) * birth;
                    }
                }
            }

            return chance;
        }

        AssertFollows(
            Stationary(Step),
            Draw(30_000, random => Samples.Key(new HaegemanLoreau(Pool, gamma, m, Size).Sample(random)))
        );
    }

    [Theory]
    [InlineData(0, 0.1)]
    [InlineData(2.5, 0.03)]
    public void Pc_follows_the_stationary_law_of_its_transition_matrix(double c, double m) =>
        AssertFollows(
            Stationary((from, to) => Generation([.. from.Select(n => n * Math.Exp(-c * n / Size))], m, to)),
            Draw(30_000, random => Samples.Key(new PigolottiCencini(Pool, c, m, Size).Run(random).Sample))
        );

    [Fact]
    public void If_follows_the_stationary_law_averaged_over_fitnesses()
    {
        const double K = 0.3,
            M = 0.05;
        var gamma = new MathNet.Numerics.Distributions.Gamma(1 / K, 1, new Random(1));
        var laws = Enumerable
            .Range(0, 3000)
            .Select(_ => gamma.Samples().Take(3).ToArray())
            .ToList()
            .AsParallel()
            .AsOrdered()
            .Select(fitness => Stationary((from, to) => Generation([.. from.Zip(fitness, (n, f) => n * f)], M, to)))
            .ToList();
        var (mean, error) = Estimate.Of(
            laws.Select(law => law.Sum(each => each.Value * Diversity.Shannon(Samples.Parse(each.Key))))
        );
        AssertMean(
            mean,
            Draw(30_000, random => Diversity.Shannon(new IntrinsicFitness(Pool, K, M, Size).Run(random).Sample)),
            error
        );
    }

    [Fact]
    public void If_with_infinite_k_is_a_multinomial_around_one_species() =>
        AssertFollows(
            ByPartition(
                States.Select(state =>
                    Enumerable
                        .Range(0, 3)
                        .Average(best =>
                            Generation([.. Shares.Select((_, species) => species == best ? 1.0 : 0)], 0.4, state)
                        )
                )
            ),
            Draw(30_000, random =>
                Samples.Key(new IntrinsicFitness(Pool, double.PositiveInfinity, 0.4, Size).Run(random).Sample)
            )
        );

    // The parent may be the one that dies, so I is Jm/(1 − m) rather than Etienne's (J − 1)m/(1 − m).
    [Theory]
    [InlineData(4)]
    [InlineData(double.PositiveInfinity)]
    public void Hl_without_competition_is_the_neutral_model(double theta) =>
        AssertFollows(
            Samples
                .Partitions(9)
                .ToDictionary(Samples.Key, community =>
                    Math.Exp(new PlainEtienne(community).LogLikelihood(Math.Min(theta, 1e14), 2.25 / (2.25 + 8)))
                ),
            Draw(20_000, random =>
                Samples.Key(new HaegemanLoreau(Metacommunity.LogSeries(theta), 0, 0.2, 9).Sample(random))
            )
        );

    [Fact]
    public void Hl_matches_event_by_event_simulation()
    {
        var plain = Draw(300, random => PlainHaegemanLoreau.Run(100, 0.7, 0.005, 300, 600_000, random), seed: 2);
        var direct = Draw(3000, random => new HaegemanLoreau(Metacommunity.Even(100), 0.7, 0.005, 300).Sample(random));
        Func<Community, double>[] measures =
        [
            community => community.Richness,
            Diversity.Shannon,
            community => community.Abundances[0],
        ];
        foreach (var measure in measures)
        {
            var (mean, error) = Estimate.Of(plain.Select(measure));
            AssertMean(mean, direct.Select(measure), error);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(10)]
    public void The_automatic_burn_in_gives_what_a_far_longer_one_does(double c)
    {
        var model = new PigolottiCencini(Metacommunity.LogSeries(50), c, 1e-4, 200);
        var (mean, error) = Estimate.Of(
            Draw(16, random => (double)model.Run(random, 6 * model.BurnIn).Sample.Richness, seed: 2)
        );
        AssertMean(mean, Draw(60, random => (double)model.Run(random).Sample.Richness), error);
    }

    private static double Generation(double[] weights, double m, int[] to) =>
        SpecialFunctions.Multinomial(Size, to)
        * to.Select(
                (count, species) => Math.Pow(m * Shares[species] + (1 - m) * weights[species] / weights.Sum(), count)
            )
            .Aggregate((a, b) => a * b);

    private static Dictionary<string, double> ByPartition(IEnumerable<double> law) =>
        States
            .Zip(law)
            .AggregateBy(each => Samples.Key(new Community(each.First)), 0.0, (sum, each) => sum + each.Second)
            .ToDictionary();

    // Solves πP = π, with one equation replaced by Σπ = 1.
    private static Dictionary<string, double> Stationary(Func<int[], int[], double> step)
    {
        var system = CreateMatrix.Dense(States.Count, States.Count, (to, from) => step(States[from], States[to]));
        system -= CreateMatrix.DenseIdentity<double>(States.Count);
        system.SetRow(0, CreateVector.Dense(States.Count, 1.0));
        return ByPartition(system.Solve(CreateVector.Dense(States.Count, index => index == 0 ? 1.0 : 0)));
    }
}
