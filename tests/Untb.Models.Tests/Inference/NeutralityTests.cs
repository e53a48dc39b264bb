using Untb.Models.Inference;
using Untb.Models.Numerics;
using Untb.Models.Randomness;
using Untb.Models.Tests.Reference;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

public class NeutralityTests
{
    [SharedFact]
    public void P_values_match_the_reference()
    {
        var test = new NeutralityTest { Bootstrap = 4000 };
        foreach (var row in Samples.Reference("neutrality.csv"))
        {
            var result = test.Run(Samples.Parse(row[0]), new RandomSource(1), new ParallelLoop(2));
            AssertShare(double.Parse(row[1]), int.Parse(row[2]), result.PValue, 4000);
        }
    }

    [Fact]
    public void The_p_value_is_the_chance_of_a_partition_that_is_no_more_likely()
    {
        var community = Samples.Parse("4 4 3");
        var result = new NeutralityTest { Bootstrap = 20_000 }.Run(community, new RandomSource(1));
        var exact = Samples
            .Partitions(11)
            .Where(other => Likelihood.Etienne.Fit(other).LogLikelihood <= result.Fit.LogLikelihood + 1e-9)
            .Sum(other => Math.Exp(new PlainEtienne(other).LogLikelihood(result.Fit.Theta, result.Fit.M)));
        AssertShare(exact, int.MaxValue / 2, result.PValue, 20_000);
    }

    [Fact]
    public void Screening_stopping_early_and_more_cores_change_no_outcome()
    {
        var test = new NeutralityTest { Bootstrap = 200, Alpha = 0.2 };
        var decisions = Draw(60, random =>
        {
            var community = Samples.Any(random, 3000);
            var screened = test.Run(community, random);
            var fitted = (test with { KeepReplicates = true }).Run(community, random, new ParallelLoop(2));
            Assert.Equal(screened.PValue, fitted.PValue);
            Assert.Equal(screened.Rejected, (test with { StopEarly = true }).Run(community, random).Rejected);
            return screened.Rejected;
        });
        Assert.Equal([false, true], decisions.Distinct().Order());
    }

    [Fact]
    public void One_species_is_never_rejected() =>
        Assert.Equal(1, new NeutralityTest().Run(Samples.Parse("50"), new RandomSource(1)).PValue);

    // The first is from mpmath's incomplete beta function; the second is printed in Al Hammal et al. (2015), Table 4.
    [Theory]
    [InlineData(3, 10, 0.093, 0.606)]
    [InlineData(100, 100, 0.975, 1)]
    public void Jeffreys_intervals_match_independent_ones(int successes, int trials, double low, double high)
    {
        var interval = Proportion.Jeffreys(successes, trials);
        Assert.Equal(low, interval.Low, 5e-4);
        Assert.Equal(high, interval.High, 5e-4);
    }

    [Fact]
    public void A_power_curve_with_two_humps_gives_two_ranges()
    {
        var ranges = Detectability.Ranges([(1, 0.2), (100, 0.8), (1e4, 0.2), (1e6, 0.9)], 0.5);
        Assert.Equal(
            ["10 1000", "71970 1e+06"],
            ranges.Select(range => $"{double.Parse($"{range.Low:g4}"):g5} {range.High:g4}")
        );
    }
}
