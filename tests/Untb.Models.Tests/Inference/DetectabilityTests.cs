using Untb.Models.Inference;
using Untb.Models.Randomness;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

public class DetectabilityTests
{
    private const int Sweeps = 2000;

    // The power is 80% at exactly 0.62. Coverage may fall short of 95% by 4.42 standard errors of so many sweeps.
    [Theory]
    [InlineData("0 10", 400, 3)]
    [InlineData("0 0.03 0.1 0.3 1 3 10", 400, 3)]
    [InlineData("0 0.03 0.1 0.3 1 3 10", 20, 3)]
    [InlineData("0.6199 0.6201", 100, 3)]
    [InlineData("1 3 10", 100, 3)]
    [InlineData("fine", 100, 3)]
    [InlineData("fine", 400, 0.2)]
    public void The_bracket_covers_the_truth_whatever_the_grid(string grid, int replicates, double steepness)
    {
        const double Truth = 0.62;
        double[] positions =
            grid == "fine"
                ? [.. Enumerable.Range(1, 60).Select(step => step / 50.0 + 0.001)]
                : [.. grid.Split(' ').Select(double.Parse)];
        double Power(double position) => 1 - Math.Pow(0.2, Math.Pow(position / Truth, steepness));
        var covered = Draw(Sweeps, random =>
        {
            var ranges = Detectability.Find(
                [.. positions.Select(at => (at, random.NextBinomial(replicates, Power(at)), replicates))],
                0.8
            );
            return ranges.Count > 0 && ranges.All(range => !(range.Start.Low > Truth || range.Start.High < Truth));
        });
        Assert.InRange(covered.Count(each => each) / (double)Sweeps, 0.95 - 4.42 * Math.Sqrt(0.95 * 0.05 / Sweeps), 1);
    }

    [Fact]
    public void Each_hump_is_bracketed_by_its_own_neighbours()
    {
        var ranges = Detectability.Find([(1, 5, 100), (2, 99, 100), (3, 78, 100), (4, 9, 100), (5, 100, 100)], 0.8);
        Assert.Equal([new(1, 2), new(4, 5)], ranges.Select(range => range.Start));
        Assert.Equal([new(2, 4), new(5, double.NaN)], ranges.Select(range => range.End));
    }

    [Fact]
    public void An_infinite_position_is_a_bound_like_any_other() =>
        Assert.Equal(
            new(1, double.PositiveInfinity),
            Assert.Single(Detectability.Find([(1, 5, 100), (double.PositiveInfinity, 100, 100)], 0.8)).Start
        );

    [Fact]
    public void Power_that_is_only_within_noise_of_the_level_has_no_estimate()
    {
        Assert.Null(Assert.Single(Detectability.Find([(1, 5, 100), (2, 78, 100)], 0.8)).Estimate);
        Assert.Empty(Detectability.Find([(1, 5, 100), (2, 50, 100)], 0.8));
    }
}
