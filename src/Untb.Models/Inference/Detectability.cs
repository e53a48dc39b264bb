using Untb.Models.Numerics;

namespace Untb.Models.Inference;

/// <summary>Where along a sweep a test has enough power.</summary>
public static class Detectability
{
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
            if (
                outside < 0
                || outside == curve.Count
                || double.IsInfinity(curve[inside].Position + curve[outside].Position)
            )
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
        for (int start = 0, end = 0; start < curve.Count; start = end = Math.Max(end, start + 1))
        {
            while (end < curve.Count && curve[end].Power >= level)
            {
                end++;
            }

            if (end > start)
            {
                ranges.Add(new Interval(Crossing(start, start - 1), Crossing(end - 1, end)));
            }
        }

        return ranges;
    }
}
