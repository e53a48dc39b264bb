using MathNet.Numerics.LinearAlgebra;

namespace Untb.Models.Numerics;

/// <summary>95% intervals about one peak of a log-likelihood. An end that reaches a bound is that bound.</summary>
internal sealed class PeakIntervals(NewtonClimb climb, NewtonClimb.Point peak)
{
    private const double Deviations = 1.959964;

    private readonly Matrix<double> _covariance = climb.Covariance(peak);

    /// <summary>Where the profile has fallen by 1.92.</summary>
    public Interval ByProfile(int index) => new(ProfileEnd(index, -1), ProfileEnd(index, 1));

    /// <summary>The same for the parabola that has the peak's slope and curvature.</summary>
    public Interval ByCurvature(int index) => new(Moved(index, -HalfWidth(index)), Moved(index, HalfWidth(index)));

    private double Moved(int index, double by) =>
        Math.Clamp(peak.At[index] + by, climb.Bounds[index].Low, climb.Bounds[index].High);

    private double HalfWidth(int index)
    {
        if (_covariance[index, index] > 0)
        {
            return Deviations * Math.Sqrt(_covariance[index, index]);
        }

        // At a bound the slope is not 0.
        var slope = Math.Abs(peak.Gradient[index]);
        var curvature = Math.Max(0, -peak.Hessian[index, index]);
        return Deviations * Deviations / (slope + Math.Sqrt(slope * slope + curvature * Deviations * Deviations));
    }

    // Newton's method on the square root of twice the fall, which is nearly straight, kept within a bracket.
    private double ProfileEnd(int index, int side)
    {
        var bound = side < 0 ? climb.Bounds[index].Low : climb.Bounds[index].High;
        var room = Math.Abs(bound - peak.At[index]);
        var distance = Math.Min(Math.Min(1, room), HalfWidth(index));
        double inside = 0;
        var outside = double.PositiveInfinity;
        var point = peak;
        for (var round = 0; round < 60 && inside < room; round++)
        {
            point = climb.From(Predicted(point, index, Moved(index, side * distance)), 1e-5, held: index);
            var root = Math.Sqrt(2 * Math.Max(0, peak.Value - point.Value));
            var next = distance + (Deviations - root) * root / (-side * point.Gradient[index]);
            if (Math.Abs(root - Deviations) < 0.01 || outside - inside < 1e-6)
            {
                return Moved(index, side * (next > inside && next < outside ? next : distance));
            }

            (inside, outside) = root < Deviations ? (distance, outside) : (inside, distance);
            var furthest = double.IsFinite(outside) ? outside : 3 * distance;
            var fallback = double.IsFinite(outside) ? (inside + outside) / 2 : furthest;
            distance = Math.Min(room, next > inside && next < furthest ? next : fallback);
        }

        return bound;
    }

    // The other coordinates follow the one that is moved, as they do near the peak.
    private double[] Predicted(NewtonClimb.Point from, int index, double value)
    {
        var variance = _covariance[index, index];
        var shift = variance > 0 ? Math.Clamp(value - from.At[index], -1, 1) / variance : 0;
        var start = from.At.Select((at, other) => at + Math.Clamp(shift * _covariance[other, index], -1, 1)).ToArray();
        start[index] = value;
        return start;
    }
}
