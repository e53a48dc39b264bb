using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Inference;
using Untb.Models.Likelihood;
using Untb.Models.Metacommunities;
using Untb.Models.Predictions;
using Untb.Models.Randomness;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

public class CalibrationTests
{
    private const int Size = 5000;

    [Fact]
    public void Both_solutions_of_the_neutral_model_are_found_and_meet_the_exact_means()
    {
        var solutions = Neutral(120, 3.95).Solutions;
        Assert.Equal(2, solutions.Count);
        Assert.True(solutions[0].M > 3 * solutions[1].M);
        Assert.All(solutions, solution =>
        {
            // The solver's own noise is about that of the fresh replicates, hence √2 times 4.5 errors.
            var exact = new NeutralPrediction(Size, solution.Other, solution.M);
            var shannon = Enumerable
                .Range(1, Size / 2)
                .Sum(n => exact.InSample(n) * n / Size * Math.Log((double)Size / n));
            Assert.Equal(120, exact.Richness(), 6.4 * solution.Richness.StandardError);
            Assert.Equal(3.95, shannon, 6.4 * solution.Shannon.StandardError);
            Assert.True(solution.Confirmed);
        });
    }

    [Fact]
    public void A_shannon_index_out_of_reach_gives_no_solution_and_the_range_there_is()
    {
        var result = Neutral(120, 4.7);
        Assert.Empty(result.Solutions);
        Assert.InRange(result.ShannonRange!.Value.High, 3.95, 4.5);
    }

    [Fact]
    public void More_species_than_individuals_are_out_of_reach() => Assert.Null(Neutral(2 * Size, 4).ShannonRange);

    [Fact]
    public void Strength_and_m_are_recovered_from_their_own_means()
    {
        static Community Simulate(double m, double gamma, RandomSource random) =>
            new HaegemanLoreau(Metacommunity.Even(double.PositiveInfinity), gamma, m, 2000).Sample(random);
        var truth = Draw(2000, random => Simulate(0.005, 0.4, random));
        var problem = new Calibration(
            CalibrationPath.Strength(1),
            truth.Average(each => each.Richness),
            truth.Average(Diversity.Shannon),
            (m, gamma, streams) => [.. streams.Select(random => Simulate(m, gamma, random))]
        );
        var solution = Assert.Single(problem.Solve(new RandomSource(2)).Solutions);
        AssertClose(0.4, solution.Other, 0.3);
        AssertClose(0.005, solution.M, 0.15);
    }

    // At m = 1 the mean index is known exactly, and no smaller m gives a lower one.
    [Theory]
    [InlineData(0, 0, CalibrationMatch.Borderline)]
    [InlineData(-0.15, 0, CalibrationMatch.Solved)]
    [InlineData(0.15, 0, null)]
    [InlineData(0.15, 2, CalibrationMatch.Nearest)]
    [InlineData(0.9, 2, null)]
    public void The_verdict_at_the_edge_of_reach_is_the_same_for_every_seed(
        double belowEdge,
        double slack,
        CalibrationMatch? verdict
    )
    {
        const int Small = 448;
        var exact = new NeutralPrediction(Small, Ewens.FitTheta(Small, 16));
        var edge = Enumerable.Range(1, Small).Sum(n => exact.InSample(n) * n / Small * Math.Log((double)Small / n));
        var problem = NeutralProblem(Small, 16, edge - belowEdge) with { Slack = slack };
        Assert.All(Draw(12, problem.Solve), result =>
        {
            Assert.Equal(verdict, result.Solutions.Select(each => (CalibrationMatch?)each.Match).FirstOrDefault());
            if (result.Nearest is { } nearest)
            {
                // The nearest is the least of several noisy means, and each is rough: hence six errors.
                Assert.True(nearest.Distance > 0);
                Assert.Equal(edge, nearest.Shannon.Mean, 6 * nearest.Shannon.StandardError);
            }
        });
    }

    [Fact]
    public void A_solution_beyond_a_rise_in_the_index_is_found()
    {
        static Community Simulate(double m, double theta, RandomSource random) =>
            new IntrinsicFitness(Metacommunity.LogSeries(theta), 0.001, m, 1000).Run(random).Sample;
        var truth = Draw(200, random => Simulate(0.02, 40, random));
        var problem = new Calibration(
            CalibrationPath.Diversity(whole: false),
            truth.Average(each => each.Richness),
            truth.Average(Diversity.Shannon),
            (m, theta, streams) => [.. streams.Select(random => Simulate(m, theta, random))]
        );
        var solution = Assert.Single((problem with { Replicates = 60 }).Solve(new RandomSource(2)).Solutions);
        Assert.InRange(solution.M, 0.01, 0.04);
    }

    [Fact]
    public void A_richness_that_only_a_strong_limitation_gives_is_not_out_of_reach()
    {
        var problem = new Calibration(CalibrationPath.Strength(1), 30, 3, (m, gamma, streams) =>
            [.. streams.Select(random => new HaegemanLoreau(Metacommunity.LogSeries(5), gamma, m, 500).Sample(random))]
        );
        Assert.True(Ewens.ExpectedRichness(500, 5) < 25);
        Assert.NotNull((problem with { Replicates = 40 }).Solve(new RandomSource(1)).ShannonRange);
    }

    private static CalibrationResult Neutral(double richness, double shannon) =>
        NeutralProblem(Size, richness, shannon).Solve(new RandomSource(1));

    private static Calibration NeutralProblem(int size, double richness, double shannon) =>
        new(CalibrationPath.Diversity(whole: false), richness, shannon, (m, theta, streams) =>
            [.. streams.Select(random => NeutralSampler.Sample(theta, m, size, random))]
        );
}
