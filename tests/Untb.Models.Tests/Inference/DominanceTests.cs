using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Inference;
using Untb.Models.Likelihood;
using Untb.Models.Metacommunities;
using Untb.Models.Numerics;
using Untb.Models.Randomness;
using Untb.Models.Tests.Reference;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

public class DominanceTests
{
    [SharedFact]
    public void Ratios_and_p_values_match_the_reference() =>
        Assert.All(Samples.Reference("dominance-censuses.csv").ToList(), row =>
        {
            var result = new DominanceTest { Bootstrap = 1999 }.Run(
                Samples.Parse(row[0]),
                new RandomSource(1),
                new ParallelLoop(2)
            );
            AssertClose(double.Parse(row[3]), result.Ratio, 1e-4);
            AssertShare(double.Parse(row[4]) / 2, 20_000, result.PValue / 2, 2000);
        });

    [Theory]
    [InlineData("4 4 3", Departure.TooEven)]
    [InlineData("8 1 1 1", Departure.TooDominated)]
    public void The_p_value_is_twice_the_chance_of_a_partition_as_extreme(string counts, Departure direction)
    {
        var community = Samples.Parse(counts);
        var result = new DominanceTest { Bootstrap = 20_000 }.Run(community, new RandomSource(1));
        var sign = direction == Departure.TooEven ? -1 : 1;
        var tail = Samples
            .Partitions(11)
            .Where(other => sign * (PlainRatio(other) - PlainRatio(community)) >= -1e-7)
            .Sum(other => Math.Exp(new PlainEtienne(other).LogLikelihood(result.Fit.Theta, result.Fit.M)));
        Assert.Equal(direction, result.Direction);
        Assert.Equal(PlainRatio(community), result.Ratio, 1e-9);
        AssertShare(tail, int.MaxValue / 2, result.PValue / 2, 20_000);
    }

    // The counts are from dominance-simulations.csv, by a separate program.
    [Theory]
    [InlineData("neutral", 0, 1, 1000, 20, 29)]
    [InlineData("neutral", 0, 0.01, 1000, 22, 9)]
    [InlineData("pc", 1, 0.01, 400, 382, 0)]
    [InlineData("hl", 0.5, 0.01, 400, 319, 0)]
    [InlineData("if", 0.01, 0.1, 400, 0, 397)]
    public void Size_and_power_match_the_reference_in_each_direction(
        string model,
        double strength,
        double m,
        int communities,
        int tooEven,
        int tooDominated
    )
    {
        var pool = Metacommunity.LogSeries(50);
        Community Simulate(RandomSource random) =>
            model switch
            {
                "pc" => new PigolottiCencini(pool, strength, m, 2000).Run(random).Sample,
                "hl" => new HaegemanLoreau(pool, strength, m, 2000).Sample(random),
                "if" => new IntrinsicFitness(pool, strength, m, 2000).Run(random).Sample,
                _ => NeutralSampler.Sample(pool, m, 2000, random),
            };

        var test = new DominanceTest { Bootstrap = 200, StopEarly = true };
        var draws = model == "neutral" ? 1000 : 150;
        var results = Draw(draws, random => test.Run(Simulate(random.Fork(1)), random.Fork(2)));
        double Share(Departure side) => results.Count(each => each.Rejected && each.Direction == side) / (double)draws;
        AssertShare((double)tooEven / communities, communities, Share(Departure.TooEven), draws);
        AssertShare((double)tooDominated / communities, communities, Share(Departure.TooDominated), draws);
    }

    [Fact]
    public void Stopping_early_and_more_cores_change_no_outcome()
    {
        var test = new DominanceTest { Bootstrap = 110, Alpha = 0.2 };
        var decisions = Draw(60, random =>
        {
            var community = Samples.Any(random, 3000);
            var full = test.Run(community, random);
            Assert.Equal(full.ReplicateRatios, test.Run(community, random, new ParallelLoop(2)).ReplicateRatios);
            Assert.Equal(full.Rejected, (test with { StopEarly = true }).Run(community, random).Rejected);
            return full.Rejected;
        });
        Assert.Equal([false, true], decisions.Distinct().Order());
    }

    [Fact]
    public void The_least_p_value_is_above_zero()
    {
        var result = new DominanceTest { Bootstrap = 99 }.Run(new([.. Enumerable.Repeat(40, 30)]), new RandomSource(1));
        Assert.Equal((0.02, Departure.TooEven), (result.PValue, result.Direction));
    }

    [Theory]
    [InlineData("50")]
    [InlineData("1 1 1")]
    public void A_sample_without_an_estimate_is_never_rejected(string counts)
    {
        var result = new DominanceTest().Run(Samples.Parse(counts), new RandomSource(1));
        Assert.Equal((1, false, null), (result.PValue, result.Rejected, result.Direction));
    }

    // By hand: 0.01·4/1, then min(0.03·4/2, 0.04·4/3), then 0.5·4/4.
    [Fact]
    public void Adjusted_p_values_are_those_of_Benjamini_and_Hochberg() =>
        Assert.Equal(
            [0.053333, 0.04, double.NaN, 0.5, 0.053333],
            FalseDiscovery.Adjust([0.04, 0.01, double.NaN, 0.5, 0.03]).Select(p => Math.Round(p, 6))
        );

    private static double PlainRatio(Community community)
    {
        var fit = Etienne.Fit(community);
        if (!fit.HasEstimate)
        {
            return 1;
        }

        var sameAncestor = (1 - fit.M) / (fit.M * (community.Individuals - 2) + 1);
        return (1 - Diversity.Simpson(community)) / (sameAncestor + (1 - sameAncestor) / (fit.Theta + 1));
    }
}
