using MathNet.Numerics.Distributions;
using Untb.Models.Inference;
using Untb.Models.Randomness;

namespace Untb.Models.Tests;

/// <summary>Seeded statistical checks. Each raises a false alarm for about one seed in 100,000.</summary>
internal static class Statistics
{
    private const double FalseAlarm = 1e-5,
        Sigmas = 4.42;

    public static List<T> Draw<T>(int count, Func<RandomSource, T> draw, long seed = 1)
    {
        var streams = new RandomSource(seed);
        return [.. Enumerable.Range(0, count).AsParallel().AsOrdered().Select(index => draw(streams.Fork(index)))];
    }

    /// <summary>Pearson's test, with the outcomes that expect under five pooled.</summary>
    public static void AssertFollows<T>(IReadOnlyDictionary<T, double> law, IReadOnlyList<T> draws)
        where T : notnull
    {
        var counts = draws.CountBy(draw => draw).ToDictionary();
        var cells = law.Where(each => each.Value * draws.Count >= 5)
            .Select(each => (Observed: (double)counts.GetValueOrDefault(each.Key), Expected: each.Value * draws.Count))
            .ToList();
        var rest = (
            Observed: draws.Count - cells.Sum(cell => cell.Observed),
            Expected: Math.Max(0, draws.Count - cells.Sum(cell => cell.Expected))
        );
        var statistic =
            cells.Sum(cell => Math.Pow(cell.Observed - cell.Expected, 2) / cell.Expected)
            + Math.Pow(rest.Observed - rest.Expected, 2) / Math.Max(3, rest.Expected);
        Assert.True(cells.Count >= 2, "too few outcomes for the test to mean anything");
        Assert.InRange(statistic, 0, ChiSquared.InvCDF(cells.Count, 1 - FalseAlarm));
    }

    public static void AssertMean(double expected, IEnumerable<double> values, double expectedError = 0)
    {
        var (mean, error) = Estimate.Of(values);
        var tolerance = Sigmas * double.Hypot(error, expectedError);
        Assert.InRange(mean, expected - tolerance, expected + tolerance);
    }

    public static void AssertShare(double expected, int expectedTrials, double observed, int trials)
    {
        var pooled = (expected * expectedTrials + observed * trials + 2) / (expectedTrials + trials + 4);
        var tolerance = Sigmas * Math.Sqrt(pooled * (1 - pooled) * (1.0 / expectedTrials + 1.0 / trials));
        Assert.InRange(observed, expected - tolerance, expected + tolerance);
    }

    public static void AssertClose(double expected, double actual, double relative) =>
        Assert.InRange(actual, expected - Math.Abs(expected) * relative, expected + Math.Abs(expected) * relative);
}
