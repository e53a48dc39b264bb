using MathNet.Numerics.Distributions;
using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Inference;
using Untb.Models.Likelihood;
using Untb.Models.Numerics;
using Untb.Models.Randomness;
using Untb.Models.Tests.Reference;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

/// <summary>The two tests of neutrality against given values of θ and m.</summary>
public class GivenValuesTests
{
    private static readonly Community Typical = Samples.Parse("90 41 12 9 5 5 3 2 1 1");
    private static readonly RandomSource Streams = new(1);

    [Theory]
    [InlineData("4 4 3", 2, 0.6, true)]
    [InlineData("8 2 1", 8, 1, false)]
    [InlineData("4 2 2 1 1 1", 2, 0.2, false)]
    public void The_neutrality_p_value_is_twice_the_smaller_tail_over_all_partitions(
        string counts,
        double theta,
        double m,
        bool isLowerSmaller
    )
    {
        static double Top(Community each) => Etienne.Fit(each).LogLikelihood;
        double Ratio(Community each) => 2 * (Top(each) - new PlainEtienne(each).LogLikelihood(theta, m));

        var sample = Samples.Parse(counts);
        var result = new NeutralityTest { Bootstrap = 4000, Given = (theta, m) }.Run(sample, Streams);
        var lower = Chance(theta, m, other => Top(other) <= Top(sample) + 1e-7);
        var upper = Chance(theta, m, other => Ratio(other) >= Ratio(sample) - 1e-7);
        Assert.Equal(Etienne.Fit(sample), result.Fit);
        Assert.Equal(Ratio(sample), result.LikelihoodRatio, 1e-7);
        Assert.Equal(isLowerSmaller, lower < upper);
        AssertShare(Math.Min(lower, upper), int.MaxValue / 2, result.PValue / 2, 4000);
    }

    // E = a + (1 − a)/(θ + 1) with a = 1/(I + 1), where I is 15 in the first case and infinite in the second.
    [Theory]
    [InlineData("3 3 3 2", 1, 0.6, 17 / 32.0, Departure.TooEven)]
    [InlineData("8 1 1 1", 4, 1, 0.2, Departure.TooDominated)]
    public void The_dominance_p_value_is_twice_the_chance_of_a_partition_as_extreme(
        string counts,
        double theta,
        double m,
        double expected,
        Departure direction
    )
    {
        static double Alike(Community each) => 1 - Diversity.Simpson(each);

        var sample = Samples.Parse(counts);
        var result = new DominanceTest { Bootstrap = 20_000, Given = (theta, m) }.Run(sample, Streams);
        var sign = direction == Departure.TooEven ? -1 : 1;
        var tail = Chance(theta, m, other => sign * (Alike(other) - Alike(sample)) >= -1e-9);
        Assert.Equal(Etienne.Fit(sample), result.Fit);
        Assert.Equal(direction, result.Direction);
        Assert.Equal(Alike(sample) / expected, result.Ratio, 1e-12);
        AssertMean(1, result.ReplicateRatios);
        AssertShare(tail, int.MaxValue / 2, result.PValue / 2, 20_000);
    }

    // With 39 replicates a tail rejects at this level if the sample is its most extreme, which has chance 1/40. The
    // two tails of dominance exclude each other, and those of neutrality may not.
    [Theory]
    [InlineData(47.67, 0.0934, 21_457, 250)]
    [InlineData(10, 0.3, 200, 600)]
    [InlineData(10, 1, 200, 600)]
    public void The_true_values_are_rejected_as_often_as_the_level_says(double theta, double m, int size, int samples)
    {
        var (neutrality, dominance) = Rejections((theta, m), (theta, m), size, samples);
        AssertShare(0.05, int.MaxValue / 2, (double)dominance / samples, samples);
        Assert.InRange(Binomial.CDF(0.025, samples, neutrality), 1e-5, 1);
        Assert.InRange(Binomial.CDF(0.05, samples, neutrality - 1), 0, 1 - 1e-5);
    }

    // A test without power would reject 5 of these 100 samples, and 20 or more once in ten million times.
    [Theory]
    [InlineData(47.67, 0.0934, 21_457, 95.34, 0.0934, 90)]
    [InlineData(47.67, 0.0934, 21_457, 23.84, 0.0934, 90)]
    [InlineData(47.67, 0.0934, 21_457, 47.67, 0.005, 90)]
    [InlineData(47.67, 0.0934, 21_457, 47.67, 1, 90)]
    [InlineData(10, 0.3, 200, 20, 0.3, 20)]
    [InlineData(10, 0.3, 200, 5, 0.3, 20)]
    [InlineData(10, 0.3, 200, 10, 0.01, 90)]
    public void Wrong_values_are_rejected(double theta, double m, int size, double givenTheta, double givenM, int least)
    {
        var (neutrality, _) = Rejections((theta, m), (givenTheta, givenM), size, samples: 100);
        Assert.InRange(neutrality, least, 100);
    }

    [Theory]
    [InlineData(95.34, 0.0934, Departure.TooDominated)]
    [InlineData(23.84, 0.0934, Departure.TooEven)]
    [InlineData(47.67, 0.001, Departure.TooEven)]
    public void Dominance_tells_on_which_side_of_wrong_values_a_forest_lies(double theta, double m, Departure side)
    {
        var test = new DominanceTest { Bootstrap = 99, Given = (theta, m) };
        var results = Draw(50, random => test.Run(NeutralSampler.Sample(47.67, 0.0934, 21_457, random), random));
        Assert.InRange(results.Count(result => result.Rejected && result.Direction == side), 40, 50);
    }

    [Theory]
    [InlineData(60, false)]
    [InlineData(1000, true)]
    public void The_kept_replicates_give_the_p_value(int bootstrap, bool stopEarly)
    {
        var test = new NeutralityTest { Bootstrap = bootstrap, StopEarly = stopEarly, Given = (3, 0.3) };
        var result = (test with { KeepReplicates = true }).Run(Typical, Streams);
        var lower = result.ReplicateFits.Count(fit => fit.LogLikelihood <= result.Fit.LogLikelihood);
        var upper = result.ReplicateLikelihoodRatios.Count(ratio => ratio >= result.LikelihoodRatio);
        Assert.Equal(stopEarly, result.Replicates < bootstrap);
        Assert.Equal(result.Replicates, result.ReplicateFits.Count);
        Assert.Equal(result.Replicates, result.ReplicateLikelihoodRatios.Count);
        Assert.Equal(Math.Min(1, 2.0 * (1 + Math.Min(lower, upper)) / (result.Replicates + 1)), result.PValue, 1e-12);

        var unkept = test.Run(Typical, Streams);
        Assert.Equal(result.PValue, unkept.PValue);
        Assert.Empty(unkept.ReplicateFits);
        Assert.Empty(unkept.ReplicateLikelihoodRatios);
    }

    [Fact]
    public void Stopping_early_and_more_cores_change_no_outcome()
    {
        var neutrality = new NeutralityTest { Bootstrap = 100, Alpha = 0.2, KeepReplicates = true, Given = (8, 0.3) };
        var dominance = new DominanceTest { Bootstrap = 100, Alpha = 0.2, Given = (8, 0.3) };
        var decisions = Draw(30, random =>
        {
            var sample = NeutralSampler.Sample(10, 0.3, 200, random);
            var full = neutrality.Run(sample, random);
            var parallel = neutrality.Run(sample, random, new ParallelLoop(2));
            Assert.Equal(full.ReplicateLikelihoodRatios, parallel.ReplicateLikelihoodRatios);
            Assert.Equal(full.Rejected, (neutrality with { StopEarly = true }).Run(sample, random).Rejected);
            Assert.Equal(
                dominance.Run(sample, random, new ParallelLoop(2)).Rejected,
                (dominance with { StopEarly = true }).Run(sample, random).Rejected
            );
            return full.Rejected;
        });
        Assert.Equal([false, true], decisions.Distinct().Order());
    }

    [Fact]
    public void There_is_no_likelihood_ratio_without_given_values()
    {
        var result = new NeutralityTest { Bootstrap = 10, KeepReplicates = true }.Run(Typical, Streams);
        Assert.Equal(double.NaN, result.LikelihoodRatio);
        Assert.Empty(result.ReplicateLikelihoodRatios);
    }

    [Theory]
    [InlineData("50")]
    [InlineData("1 1 1")]
    public void A_sample_without_an_estimate_is_not_tested(string counts)
    {
        var neutrality = new NeutralityTest { Given = (5, 0.1) }.Run(Samples.Parse(counts), Streams);
        var dominance = new DominanceTest { Given = (5, 0.1) }.Run(Samples.Parse(counts), Streams);
        Assert.Equal((1, 0, double.NaN), (neutrality.PValue, neutrality.Replicates, neutrality.LikelihoodRatio));
        Assert.Equal((1, null), (dominance.PValue, dominance.Direction));
    }

    // Every replicate is then all singletons, or one species.
    [Theory]
    [InlineData(double.PositiveInfinity, 1, Departure.TooDominated)]
    [InlineData(1e12, 1, Departure.TooDominated)]
    [InlineData(1e-9, 0.5, Departure.TooEven)]
    [InlineData(5, 1e-12, Departure.TooEven)]
    public void Extreme_values_give_the_least_p_value(double theta, double m, Departure direction)
    {
        var neutrality = new NeutralityTest { Bootstrap = 99, KeepReplicates = true, Given = (theta, m) };
        var result = neutrality.Run(Typical, Streams);
        Assert.Equal(0.02, result.PValue);
        Assert.All(result.ReplicateLikelihoodRatios, ratio => Assert.InRange(ratio, 0, 1e-5));

        var dominance = new DominanceTest { Bootstrap = 99, Given = (theta, m) }.Run(Typical, Streams);
        Assert.Equal((0.02, direction), (dominance.PValue, dominance.Direction));
        Assert.DoesNotContain(double.NaN, dominance.ReplicateRatios);
    }

    [Theory]
    [InlineData(0, 0.5)]
    [InlineData(double.NaN, 0.5)]
    [InlineData(5, 0)]
    [InlineData(5, 1.1)]
    public void Values_out_of_range_are_refused(double theta, double m)
    {
        var given = (theta, m);
        Assert.Throws<ArgumentOutOfRangeException>(() => new NeutralityTest { Given = given }.Run(Typical, Streams));
        Assert.Throws<ArgumentOutOfRangeException>(() => new DominanceTest { Given = given }.Run(Typical, Streams));
    }

    private static double Chance(double theta, double m, Func<Community, bool> isCounted) =>
        Samples.Partitions(11).Where(isCounted).Sum(each => Math.Exp(new PlainEtienne(each).LogLikelihood(theta, m)));

    private static (int Neutrality, int Dominance) Rejections(
        (double Theta, double M) truth,
        (double Theta, double M) given,
        int size,
        int samples
    )
    {
        var neutrality = new NeutralityTest { Bootstrap = 39, Alpha = 0.051, StopEarly = true, Given = given };
        var dominance = new DominanceTest { Bootstrap = 39, Alpha = 0.051, StopEarly = true, Given = given };
        var decisions = Draw(samples, random =>
        {
            var sample = NeutralSampler.Sample(truth.Theta, truth.M, size, random);
            return (neutrality.Run(sample, random).Rejected, dominance.Run(sample, random).Rejected);
        });
        return (decisions.Count(each => each.Item1), decisions.Count(each => each.Item2));
    }
}
