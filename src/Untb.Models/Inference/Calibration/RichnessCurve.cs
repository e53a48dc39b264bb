using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>
/// The settings that give the target richness, as points from one end of a <see cref="CalibrationPath"/> to the other.
/// Every point reuses the same streams, which keeps the curve smooth. See docs/models.md, "Calibration".
/// </summary>
internal sealed class RichnessCurve(Calibration problem, RandomSource streams)
{
    // About that of the neutral model, where richness is nearly in proportion to θ.
    private const double FirstSlope = 0.8;

    // The next level is guessed by repeating the last change, up to this.
    private const double LongestExtrapolation = 1.6;

    private readonly List<CurvePoint> _points = [];

    public IReadOnlyList<CurvePoint> Points => _points;

    private int TracingReplicates => problem.Replicates / 3;

    // At the default of 200 replicates this gives a standard error of about a fifth of CurvePoint.Touching.
    private int MostReplicates => 4 * problem.Replicates;

    /// <summary>Follows the curve until it ends, or cannot come back to the target.</summary>
    public void Trace()
    {
        var level = problem.Path.FirstLevel(problem.Richness);
        var slope = FirstSlope;
        double? position = problem.Path.FirstPosition;
        while (position is { } here)
        {
            var point = Visit(here, level, slope);
            if (point is null)
            {
                position = _points.Count == 0 ? problem.Path.NextStart(here) : null;
                continue;
            }

            var previous = _points.LastOrDefault() ?? point;
            _points.Add(point);
            position = problem.Path.Next(_points, problem);
            level = point.Level + Math.Clamp(point.Level - previous.Level, -LongestExtrapolation, LongestExtrapolation);
            slope = point.Slope;
        }
    }

    /// <summary>Looks harder wherever the curve may reach the target without surely crossing it.</summary>
    public void SettleNearMisses()
    {
        if (!Stretches().Any(stretch => stretch.Crosses))
        {
            LookBesideNearest();
        }

        for (var open = FirstUndecided(); open is not null; open = FirstUndecided())
        {
            open.Settle(MostReplicates);
        }
    }

    /// <summary>The curve, cut at each point whose side is known.</summary>
    public IEnumerable<Stretch> Stretches()
    {
        CurvePoint? start = null;
        List<CurvePoint> near = [];
        foreach (var point in _points)
        {
            if (point.Side == 0)
            {
                near.Add(point);
                continue;
            }

            yield return new Stretch(start, near, point);
            (start, near) = (point, []);
        }

        yield return new Stretch(start, near, null);
    }

    /// <summary>The point nearest to the target, measured well enough to tell whether it is within the slack.</summary>
    public CurvePoint Nearest()
    {
        var outer = problem.Slack + CurvePoint.Touching;
        var inner = Math.Abs(problem.Slack - CurvePoint.Touching);
        bool MayBeInside(CurvePoint point) => Math.Abs(point.Distance) <= outer + point.Doubt(outer);

        HashSet<CurvePoint> measured = [];
        while (true)
        {
            var nearest = _points.MinBy(point => Math.Abs(point.Distance))!;
            var next = nearest;
            if (measured.Contains(nearest))
            {
                // Before it is called out of reach, no other point may be in doubt.
                var isOutside = Math.Abs(nearest.Distance) > outer;
                next = isOutside ? _points.Except(measured).FirstOrDefault(MayBeInside) : null;
            }

            if (next is null)
            {
                return nearest;
            }

            next.Resolve(MostReplicates, inner, outer);
            measured.Add(next);
        }
    }

    private CurvePoint? FirstUndecided() =>
        Stretches().Select(stretch => stretch.Undecided).FirstOrDefault(point => point is not null);

    // A hump's top can lie between two points, and reach a target that neither does.
    private void LookBesideNearest()
    {
        var nearest = _points.MinBy(point => Math.Abs(point.Distance))!;
        var index = _points.IndexOf(nearest);
        if (index == 0 || index == _points.Count - 1 || Math.Abs(nearest.Distance) > problem.Slack + 2)
        {
            return;
        }

        foreach (var right in new[] { index + 1, index })
        {
            var position = Precise.Lerp(_points[right - 1].Position, _points[right].Position, 0.5);
            var level = Precise.Lerp(_points[right - 1].Level, _points[right].Level, 0.5);
            var point = Visit(position, level, nearest.Slope);
            if (point is not null)
            {
                _points.Insert(right, point);
            }
        }
    }

    private CurvePoint? Visit(double position, double level, double slope)
    {
        var point = CurvePoint.Locate(problem, streams, position, level, slope);
        point?.Resolve(TracingReplicates, CurvePoint.Touching);
        return point;
    }
}
