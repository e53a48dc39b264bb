using Untb.Models.Inference;

namespace Untb.Models.Tests;

public class TwoSampleTestTests
{
    // Fisher's lady tasting tea: three of four cups right has the tail 17/70, and all four 1/70.
    [Theory]
    [InlineData(3, 34 / 70.0)]
    [InlineData(4, 2 / 70.0)]
    [InlineData(2, 1)]
    public void Fishers_test_doubles_the_smaller_tail(int right, double expected) =>
        Assert.Equal(expected, TwoSampleTests.Fisher(right, 4, 4 - right, 4), 1e-12);

    [Theory]
    [InlineData(4, new double[] { 1, 2, 3, 5, 4, 6, 7, 8, 9, 10 })]
    [InlineData(3, new double[] { 1, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0 })]
    [InlineData(6, new double[] { 1, 2, 2, 3, 3, 3, 2, 3, 4, 4, double.PositiveInfinity, double.PositiveInfinity })]
    public void The_Kolmogorov_Smirnov_p_value_is_the_share_of_all_splits_as_far_apart(int size, double[] values)
    {
        double Distance(int split)
        {
            var sides = values.Index().ToLookup(each => (split >> each.Index & 1) == 1, each => each.Item);
            double Below(bool side, double limit) => sides[side].Average(value => value <= limit ? 1.0 : 0);
            return values.Max(limit => Math.Abs(Below(true, limit) - Below(false, limit)));
        }

        var observed = Distance((1 << size) - 1);
        var splits = Enumerable.Range(0, 1 << values.Length).Where(split => int.PopCount(split) == size);
        var expected = splits.Average(split => Distance(split) >= observed - 1e-12 ? 1.0 : 0);
        Assert.Equal(expected, TwoSampleTests.KolmogorovSmirnov(values[..size], values[size..]), 1e-12);
    }

    // 500 values a side is the most for which the test is exact.
    [Fact]
    public void The_limit_for_large_samples_joins_the_exact_test()
    {
        static double PValue(int size) =>
            TwoSampleTests.KolmogorovSmirnov(
                [.. Enumerable.Range(0, size).Select(value => (double)value)],
                [.. Enumerable.Range(60, size).Select(value => (double)value)]
            );
        Assert.InRange(PValue(501) / PValue(500), 1, 1.05);
    }
}
