using MathNet.Numerics.Statistics;

namespace Untb.Models.Inference;

/// <summary>A mean over replicates.</summary>
/// <param name="Mean">The mean.</param>
/// <param name="StandardError">Its standard error; NaN from a single value.</param>
public readonly record struct Estimate(double Mean, double StandardError)
{
    /// <summary>The mean of some values.</summary>
    public static Estimate Of(IEnumerable<double> values)
    {
        var running = new RunningStatistics(values);
        return new Estimate(running.Mean, running.StandardDeviation / Math.Sqrt(running.Count));
    }
}
