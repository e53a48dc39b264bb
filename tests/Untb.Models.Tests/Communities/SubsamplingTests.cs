using MathNet.Numerics.Distributions;
using Untb.Models.Communities;
using Untb.Models.Randomness;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

public class SubsamplingTests
{
    [Fact]
    public void Subsamples_follow_the_hypergeometric_and_the_binomial()
    {
        int[] counts = [12, 5, 3];
        AssertFollows(
            Enumerable.Range(0, 6).ToDictionary(k => k, k => Hypergeometric.PMF(20, 5, 8, k)),
            Draw(50_000, random => Subsampling.Draw(counts, 8, false, random)[1])
        );
        AssertFollows(
            Enumerable.Range(0, 31).ToDictionary(k => k, k => Binomial.PMF(0.15, 30, k)),
            Draw(50_000, random => Subsampling.Draw(counts, 30, true, random)[2])
        );
    }

    // Clumps of K = 1 + Poisson(c) multiply the binomial variance by E[K²]/E[K] = 1 + c + c/(1 + c). The clump that is
    // cut short changes that by under 1% at this size, and the check resolves 10%.
    [Theory]
    [InlineData(0.5)]
    [InlineData(4)]
    public void Clumps_keep_the_mean_and_inflate_the_variance(double clump)
    {
        var drawn = Draw(4000, random => (double)Subsampling.DrawClumped([50, 0, 30, 20], 500, clump, true, random)[2]);
        AssertMean(150, drawn);
        AssertMean(500 * 0.3 * 0.7 * (1 + clump + clump / (1 + clump)), drawn.Select(n => (n - 150) * (n - 150)));
    }

    // While no species runs short, the share that is left of one is a martingale, whose steps add up to the
    // hypergeometric variance times the same factor.
    [Fact]
    public void Clumps_without_replacement_inflate_the_hypergeometric_variance()
    {
        var drawn = Draw(4000, random => (double)Subsampling.DrawClumped([500, 300, 200], 500, 2, false, random)[1]);
        AssertMean(150, drawn);
        AssertMean(500 * 0.3 * 0.7 * 500 / 999 * (3 + 2 / 3.0), drawn.Select(n => (n - 150) * (n - 150)));
    }

    // By hand: the single individual is met first with chance 1/4, or else after a clump of one, with chance 1/3.
    [Fact]
    public void A_clump_takes_no_more_than_is_left_and_the_last_is_cut_short()
    {
        var found = 0.25 + 0.75 * Math.Exp(-1) / 3;
        AssertFollows(
            new Dictionary<int, double> { [0] = 1 - found, [1] = found },
            Draw(20_000, random => Subsampling.DrawClumped([3, 1], 2, 1, false, random)[1])
        );
    }

    [Fact]
    public void A_clumped_sample_of_everyone_is_the_community()
    {
        int[] counts = [.. Enumerable.Range(0, 5000).Select(species => species % 401)];
        Assert.Equal(counts, Subsampling.DrawClumped(counts, counts.Sum(), 3, false, new RandomSource(1)));
    }

    [Fact]
    public void No_companions_give_the_plain_subsample_and_endless_ones_a_single_species()
    {
        int[] counts = [12, 5, 3];
        Assert.Equal(
            Subsampling.Draw(counts, 8, false, new RandomSource(1)),
            Subsampling.DrawClumped(counts, 8, 0, false, new RandomSource(1))
        );
        Assert.Contains(99, Subsampling.DrawClumped(counts, 99, double.PositiveInfinity, true, new RandomSource(1)));
    }

    [Theory]
    [InlineData(21, 1)]
    [InlineData(-1, 1)]
    [InlineData(5, -1)]
    [InlineData(5, double.NaN)]
    public void An_impossible_clumped_sample_is_refused(int size, double clump) =>
        Assert.Throws<ArgumentOutOfRangeException>(() =>
            Subsampling.DrawClumped([12, 5, 3], size, clump, false, new RandomSource(1))
        );
}
