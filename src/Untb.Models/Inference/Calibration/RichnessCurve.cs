using Untb.Models.Communities;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>
/// Finds points of the target richness by stochastic approximation, doubling the replicates only while the sign of
/// the Shannon index's miss is in doubt. Every point reuses the same streams, which keeps the curve smooth.
/// </summary>
internal sealed class RichnessCurve(Calibration problem, RandomSource streams)
{
    private const int FirstBatch = 4,
        MostMoves = 25;

    // d ln(richness)/d(level), as last measured.
    private double _slope = 0.8;

    /// <summary>The point at a position, or null if no level gives the richness.</summary>
    public CurvePoint? Locate(double position, double level, int mostReplicates)
    {
        var (low, high) = problem.Path.Levels(position);
        List<(double Level, double Excess, double Shannon)> kept = [];
        (double Level, double Off)? before = null;
        for (var moves = 0; ;)
        {
            level = Math.Clamp(level, low, high);
            var count = Math.Max(2, Math.Min(Math.Max(FirstBatch, kept.Count), mostReplicates - kept.Count));
            var batch = Simulate(position, level, kept.Count, count);
            var excess = Estimate.Of(batch.Select(each => each.Excess));
            var off = Math.Log(1 + excess.Mean);
            if (kept.Count == 0 && Math.Abs(off) > 0.02 + 2 * excess.StandardError && ++moves < MostMoves)
            {
                if (level == (off > 0 ? low : high))
                {
                    return null;
                }

                if (before is { } last && Math.Abs(level - last.Level) > 0.05)
                {
                    _slope = Math.Clamp((off - last.Off) / (level - last.Level), 0.2, 1.5);
                }

                (before, level) = ((level, off), level - Math.Clamp(off / _slope, -2, 2));
                continue;
            }

            kept.AddRange(batch);
            level = Math.Clamp(kept.Average(each => each.Level - each.Excess / _slope), low, high);
            var point = Summarise(position, level, kept);
            if (point.Sign != 0 || kept.Count >= mostReplicates)
            {
                return moves < MostMoves || Math.Abs(off) < 0.1 ? point : null;
            }
        }
    }

    // The index moves about as ln(richness) does, which corrects for being off the curve and removes some noise.
    private CurvePoint Summarise(double position, double level, List<(double, double Excess, double Shannon)> kept)
    {
        var miss = Estimate.Of(kept.Select(each => each.Shannon - each.Excess - problem.Shannon));
        var doubt = (2.5 + 12.0 / kept.Count) * miss.StandardError + 2 * Math.Abs(kept.Average(each => each.Excess));
        var sign = Math.Abs(miss.Mean) > doubt + Calibration.Resolution ? Math.Sign(miss.Mean) : 0;
        return new CurvePoint(problem.Path.Settle(position, level), level, miss, sign);
    }

    private List<(double Level, double Excess, double Shannon)> Simulate(
        double position,
        double level,
        int first,
        int count
    )
    {
        var (m, other) = problem.Path.Values(position, level);
        var samples = problem.Simulate(m, other, [.. Enumerable.Range(first, count).Select(i => streams.Fork(i))]);
        return
        [
            .. samples.Select(sample => (level, sample.Richness / problem.Richness - 1, Diversity.Shannon(sample))),
        ];
    }
}
