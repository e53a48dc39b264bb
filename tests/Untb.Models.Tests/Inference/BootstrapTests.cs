using Untb.Models.Communities;
using Untb.Models.Inference;
using Untb.Models.Randomness;

namespace Untb.Models.Tests;

/// <summary>How the two tests of neutrality count their replicates, which no statistical check could see.</summary>
public class BootstrapTests
{
    private static readonly Community Typical = Samples.Parse("90 41 12 9 5 5 3 2 1 1");
    private static readonly Community TooEven = new([.. Enumerable.Repeat(40, 30)]);
    private static readonly RandomSource Streams = new(1);

    [Theory]
    [InlineData(1, false)]
    [InlineData(25, false)]
    [InlineData(60, false)]
    [InlineData(1000, true)]
    public void The_neutrality_p_value_is_the_share_of_the_replicates_used(int bootstrap, bool stopEarly)
    {
        var test = new NeutralityTest { Bootstrap = bootstrap, StopEarly = stopEarly, KeepReplicates = true };
        var result = test.Run(Typical, Streams);
        var fits = result.ReplicateFits;
        var noMoreLikely = fits.Count(fit => fit.LogLikelihood <= result.Fit.LogLikelihood + 1e-8);
        Assert.Equal(fits.Count, result.Replicates);
        Assert.Equal(stopEarly, fits.Count < bootstrap);
        Assert.DoesNotContain(default, fits);
        Assert.Equal((double)noMoreLikely / fits.Count, result.PValue);
    }

    [Theory]
    [InlineData(20, false)]
    [InlineData(50, false)]
    [InlineData(1000, true)]
    public void The_dominance_p_value_is_twice_the_smaller_tail_of_the_replicates_used(int bootstrap, bool stopEarly)
    {
        var result = new DominanceTest { Bootstrap = bootstrap, StopEarly = stopEarly }.Run(Typical, Streams);
        var ratios = result.ReplicateRatios;
        var below = ratios.Count(ratio => ratio <= result.Ratio);
        var above = ratios.Count(ratio => ratio >= result.Ratio);
        Assert.Equal(stopEarly, ratios.Count < bootstrap);
        Assert.DoesNotContain(0, ratios);
        Assert.Equal(Math.Min(1, 2.0 * (1 + Math.Min(below, above)) / (ratios.Count + 1)), result.PValue, 1e-12);
    }

    // Among so few partitions, some replicates repeat the sample.
    [Theory]
    [InlineData("8 1 1 1")]
    [InlineData("4 4 3")]
    public void A_replicate_that_ties_counts_in_either_tail(string counts)
    {
        var result = new DominanceTest { Bootstrap = 499 }.Run(Samples.Parse(counts), Streams);
        var ties = result.ReplicateRatios.Count(ratio => Math.Abs(ratio - result.Ratio) < 1e-9);
        var below = result.ReplicateRatios.Count(ratio => ratio <= result.Ratio - 1e-9);
        var above = 499 - below - ties;
        Assert.NotEqual(0, ties);
        Assert.Equal(2.0 * (1 + ties + Math.Min(below, above)) / 500, result.PValue, 1e-12);
    }

    // The fit has m = 1 and θ = 1.235548, so E = 1/(θ + 1).
    [Fact]
    public void The_ratio_is_the_share_of_pairs_alike_over_the_share_expected()
    {
        var result = new DominanceTest { Bootstrap = 1 }.Run(Samples.Parse("500 1 1 1 1 1 1 1"), Streams);
        Assert.Equal(500.0 * 499 / (507 * 506) * 2.235548, result.Ratio, 1e-5);
    }

    [Fact]
    public void More_replicates_begin_with_the_same_ones_and_repeat_none()
    {
        var neutrality = new NeutralityTest { Bootstrap = 80, KeepReplicates = true };
        var fits = neutrality.Run(Typical, Streams).ReplicateFits;
        Assert.Equal(fits.Take(30), (neutrality with { Bootstrap = 30 }).Run(Typical, Streams).ReplicateFits);
        Assert.Distinct(fits.Where(fit => fit.HasEstimate));

        var ratios = new DominanceTest { Bootstrap = 80 }.Run(Typical, Streams).ReplicateRatios;
        Assert.Equal(ratios.Take(30), new DominanceTest { Bootstrap = 30 }.Run(Typical, Streams).ReplicateRatios);
        Assert.Distinct(ratios);
    }

    [Theory]
    [InlineData(20, 40)]
    [InlineData(25, 50)]
    [InlineData(70, 60)]
    public void The_loop_stops_at_the_end_of_the_chunk_that_rules_out_rejection(int chunk, int expected)
    {
        var bootstrap = new NeutralBootstrap(Theta: 5, M: 0.1, Size: 50, Replicates: 60, chunk);
        var (tails, used) = bootstrap.Run(
            (replicate, _, _) => Tails.Of(isInLower: true, isInUpper: replicate < 7),
            soFar => soFar.Lower < 30,
            Streams,
            loop: null
        );
        Assert.Equal(expected, used);
        Assert.Equal(new Tails(expected, 7), tails);
    }

    [Fact]
    public void A_p_value_at_the_level_does_not_reject()
    {
        var neutrality = new NeutralityTest { Bootstrap = 100 };
        var p = neutrality.Run(Typical, Streams).PValue;
        Assert.False((neutrality with { Alpha = p }).Run(Typical, Streams).Rejected);
        Assert.True((neutrality with { Alpha = p + 1e-9 }).Run(Typical, Streams).Rejected);

        var dominance = new DominanceTest { Bootstrap = 99 };
        Assert.False((dominance with { Alpha = 0.02 }).Run(TooEven, Streams).Rejected);
        Assert.True((dominance with { Alpha = 0.02 + 1e-9 }).Run(TooEven, Streams).Rejected);
    }

    [Fact]
    public void A_sample_without_an_estimate_draws_no_replicates()
    {
        var result = new NeutralityTest().Run(Samples.Parse("1 1 1"), Streams);
        Assert.False(result.Fit.HasEstimate);
        Assert.False(result.Rejected);
        Assert.Equal(0, result.Replicates);
    }

    [Fact]
    public void A_test_without_replicates_is_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new NeutralityTest { Bootstrap = 0 }.Run(Typical, Streams));
        Assert.Throws<ArgumentOutOfRangeException>(() => new DominanceTest { Bootstrap = 0 }.Run(Typical, Streams));
    }
}
