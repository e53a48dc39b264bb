using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Inference;
using Untb.Models.Metacommunities;
using Untb.Models.Randomness;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

/// <summary>A calibration searches with sketches, so they must have the means of the true samples.</summary>
public class SketchTests
{
    // A calibration counts 0.2 standard deviations as touching its target.
    private const double AllowedBias = 0.1;

    [Fact]
    public void Leaps_keep_the_means_of_pc()
    {
        var model = new PigolottiCencini(Metacommunity.Even(300), 0.05, 0.005, 3000);
        AssertAlike(random => model.Run(random).Sample, random => model.Sketch(random));
    }

    [Fact]
    public void Leaps_keep_the_means_of_if()
    {
        var model = new IntrinsicFitness(Metacommunity.LogSeries(30), 1e-4, 0.02, 3000);
        AssertAlike(random => model.Run(random).Sample, random => model.Sketch(random));
    }

    [Fact]
    public void A_fine_sketch_of_a_short_burn_in_is_the_sample_itself()
    {
        var model = new IntrinsicFitness(Metacommunity.LogSeries(30), 0.01, 0.1, 3000);
        var sketch = model.Sketch(new RandomSource(1), isFine: true);
        Assert.Equal(Samples.Key(model.Run(new RandomSource(1)).Sample), Samples.Key(sketch));
    }

    [Fact]
    public void Coarser_dust_keeps_the_means_of_hl()
    {
        var model = new HaegemanLoreau(Metacommunity.LogSeries(200), 0.1, 0.01, 1000);
        AssertAlike(random => model.Sample(random), random => model.Sketch(random));
    }

    [Fact]
    public void A_solution_is_right_even_if_the_sketch_is_not()
    {
        static IReadOnlyList<Community> Neutral(double m, double theta, IReadOnlyList<RandomSource> streams) =>
            [.. streams.Select(random => NeutralSampler.Sample(theta, m, 5000, random))];
        var problem = new Calibration(CalibrationPath.Diversity(whole: false), 120, 3.95, Neutral)
        {
            Sketch = (m, theta, streams) => Neutral(m, 1.1 * theta, streams),
        };
        var solution = problem.Solve(new RandomSource(1)).Solutions[0];
        Assert.True(solution.Confirmed);
        AssertMean(
            120,
            Draw(200, random => (double)NeutralSampler.Sample(solution.Other, solution.M, 5000, random).Richness),
            solution.Richness.StandardError
        );
    }

    // The two share each replicate's pool and fitnesses, which takes much of the noise out of the difference.
    private static void AssertAlike(Func<RandomSource, Community> sample, Func<RandomSource, Community> sketch)
    {
        const int Replicates = 1000;
        var samples = Draw(Replicates, sample);
        var sketches = Draw(Replicates, sketch);
        foreach (var measure in new Func<Community, double>[] { each => each.Richness, Diversity.Shannon })
        {
            var spread = Estimate.Of(samples.Select(measure)).StandardError * Math.Sqrt(Replicates);
            var bias = Estimate.Of(samples.Zip(sketches, (real, rough) => measure(rough) - measure(real)));
            Assert.InRange(Math.Abs(bias.Mean), 0, AllowedBias * spread + 3 * bias.StandardError);
        }
    }
}
