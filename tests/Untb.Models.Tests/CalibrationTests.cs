using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Inference;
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

    private static CalibrationResult Neutral(double richness, double shannon) =>
        new Calibration(CalibrationPath.Diversity(whole: false), richness, shannon, (m, theta, streams) =>
            [.. streams.Select(random => NeutralSampler.Sample(theta, m, Size, random))]
        ).Solve(new RandomSource(1));
}
