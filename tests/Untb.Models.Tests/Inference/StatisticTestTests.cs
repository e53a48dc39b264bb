using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Inference;
using Untb.Models.Numerics;
using Untb.Models.Randomness;
using Untb.Models.Tests.Reference;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

public class StatisticTestTests
{
    [Fact]
    public void With_the_dominance_ratio_it_is_the_dominance_test()
    {
        var community = NeutralSampler.Sample(20, 0.1, 500, new RandomSource(1));
        var expected = new DominanceTest { Bootstrap = 190 }.Run(community, new RandomSource(2));
        var result = Run(new StatisticTest { Bootstrap = 190, Batch = 50 }, community, new RandomSource(2), Ratio);
        Assert.Equal(expected.Ratio, result.Statistic, 1e-9);
        Assert.Equal(expected.ReplicateRatios, result.Replicates, (one, other) => Math.Abs(one - other) < 1e-9);
        Assert.Equal(expected.PValue, result.PValue(Alternative.TwoSided));
    }

    [Fact]
    public void The_p_value_is_the_chance_of_a_partition_as_extreme_among_those_with_a_statistic()
    {
        static double Largest(Community community) => community.Richness == 2 ? double.NaN : community.Abundances[0];
        var community = Samples.Parse("6 2 1 1 1");
        var test = new StatisticTest { Bootstrap = 4000 };
        var result = Run(test, community, new RandomSource(1), sample => Largest(sample.Community));
        double Chance(Func<double, bool> isCounted) =>
            Samples
                .Partitions(11)
                .Where(other => other.Richness is > 2 and < 11 && isCounted(Largest(other)))
                .Sum(other => Math.Exp(new PlainEtienne(other).LogLikelihood(result.Fit.Theta, result.Fit.M)));
        var used = result.Replicates.Count;
        void AssertTail(Alternative alternative, double chance) =>
            AssertShare(chance / Chance(_ => true), int.MaxValue / 2, result.PValue(alternative), used);
        AssertTail(Alternative.Greater, Chance(largest => largest >= 6));
        AssertTail(Alternative.Less, Chance(largest => largest <= 6));
    }

    [Fact]
    public void Stopping_early_saves_replicates_and_changes_no_decision()
    {
        var test = new StatisticTest { Bootstrap = 210, Alpha = 0.3, Alternative = Alternative.Less };
        var outcomes = Draw(20, random =>
        {
            var community = NeutralSampler.Sample(10, 0.2, 200, random.Fork(-1));
            var full = Run(test, community, random, Ratio);
            var early = Run(test with { StopEarly = true }, community, random, Ratio);
            var isRejected = full.PValue(test.Alternative) < test.Alpha;
            Assert.Equal(isRejected, early.PValue(test.Alternative) < test.Alpha);
            return (isRejected, early.Drawn);
        });
        Assert.Contains((true, 210), outcomes);
        Assert.Contains((false, 100), outcomes);
    }

    private static StatisticResult Run(
        StatisticTest test,
        Community community,
        RandomSource random,
        Func<FittedSample, double> statistic
    ) => test.Run([(community, random)], batch => [.. batch.Select(statistic)], ParallelLoop.Sequential)[0];

    private static double Ratio(FittedSample sample)
    {
        var (theta, m, _) = sample.Fit;
        var sameAncestor = (1 - m) / (m * (sample.Community.Individuals - 2) + 1);
        return (1 - Diversity.Simpson(sample.Community)) / (sameAncestor + (1 - sameAncestor) / (theta + 1));
    }
}
