using MathNet.Numerics.Distributions;
using Untb.Models.Numerics;

namespace Untb.Models.Inference;

/// <summary>Where along a sweep a test has enough power.</summary>
public static class Detectability
{
    private const double Risk = 0.05;

    /// <summary>
    /// Every range over which the power may reach a level. Its ends are bracketed by positions at which the power is
    /// surely below or above the level, since nothing is known of the curve between two positions. All the brackets
    /// hold together with at least 95% confidence, however fine or coarse the sweep, unless the curve crosses the
    /// level and comes back between two neighbours.
    /// </summary>
    /// <param name="sweep">Positions, ascending, each with the rejections among so many communities.</param>
    /// <param name="level">The power wanted.</param>
    public static IReadOnlyList<DetectableRange> Find(
        IReadOnlyList<(double Position, int Rejections, int Replicates)> sweep,
        double level
    )
    {
        // Exact binomial tails. A position can err to one side only, so Bonferroni's bound needs one share for each.
        var risk = Risk / sweep.Count;
        bool IsBelow(int at) => Binomial.CDF(level, sweep[at].Replicates, sweep[at].Rejections) <= risk;
        bool IsAbove(int at) => 1 - Binomial.CDF(level, sweep[at].Replicates, sweep[at].Rejections - 1) <= risk;

        var measured = Ranges([.. sweep.Select(at => (at.Position, (double)at.Rejections / at.Replicates))], level);
        List<DetectableRange> ranges = [];
        for (var first = 0; first < sweep.Count; first++)
        {
            var run = Enumerable.Range(first, sweep.Count - first).TakeWhile(at => !IsBelow(at)).ToList();
            if (run.Count == 0)
            {
                continue;
            }

            var before = first == 0 ? double.NaN : sweep[first - 1].Position;
            var after = run[^1] == sweep.Count - 1 ? double.NaN : sweep[run[^1] + 1].Position;
            var sure = run.Where(IsAbove).Select(at => sweep[at].Position).ToList();
            var (from, to) = (sweep[first].Position, sweep[run[^1]].Position);
            var inside = measured.Where(range => range.Low <= to && range.High >= from).ToList();
            ranges.Add(
                new DetectableRange(
                    inside.Count == 0 ? null : new Interval(inside[0].Low, inside[^1].High),
                    new Interval(before, sure.FirstOrDefault(double.NaN)),
                    new Interval(sure.LastOrDefault(double.NaN), after)
                )
            );
            first = run[^1];
        }

        return ranges;
    }

    /// <summary>
    /// Every range over which a curve is at or above a level. Crossings are interpolated: in the logarithm of the
    /// position if the sweep spans a factor of ten, and linearly otherwise or next to 0.
    /// </summary>
    /// <param name="curve">Positions, ascending, each with its power.</param>
    /// <param name="level">The power wanted.</param>
    public static IReadOnlyList<Interval> Ranges(IReadOnlyList<(double Position, double Power)> curve, double level)
    {
        var positive = curve
            .Select(point => point.Position)
            .Where(position => position > 0 && double.IsFinite(position))
            .DefaultIfEmpty(1)
            .ToList();
        double Crossing(int inside, int outside)
        {
            var isAtEnd = outside < 0 || outside == curve.Count;
            if (isAtEnd || double.IsInfinity(curve[inside].Position + curve[outside].Position))
            {
                return curve[inside].Position;
            }

            var (from, to) = (curve[inside].Position, curve[outside].Position);
            var share = (curve[inside].Power - level) / (curve[inside].Power - curve[outside].Power);
            return from > 0 && to > 0 && positive[^1] >= 10 * positive[0]
                ? from * Math.Pow(to / from, share)
                : Precise.Lerp(from, to, share);
        }

        List<Interval> ranges = [];
        for (var first = 0; first < curve.Count; first++)
        {
            var end = first;
            while (end < curve.Count && curve[end].Power >= level)
            {
                end++;
            }

            if (end > first)
            {
                ranges.Add(new Interval(Crossing(first, first - 1), Crossing(end - 1, end)));
                first = end;
            }
        }

        return ranges;
    }
}
