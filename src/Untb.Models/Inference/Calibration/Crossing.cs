using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>Closes in on where the Shannon index crosses its target.</summary>
internal sealed class Crossing
{
    private const int MostRounds = 12;

    private readonly Calibration _problem;

    // The two points that bracket it, on opposite sides of the target.
    private CurvePoint _older;
    private CurvePoint _newer;

    public Crossing(Calibration problem, Stretch stretch)
    {
        List<CurvePoint> points = [stretch.Start!, .. stretch.Near, stretch.End!];
        var across = points.FindIndex(point => point.Miss.Mean * stretch.Start!.Side < 0);
        _problem = problem;
        _older = points[across - 1];
        _newer = points[across];
        Interpolate(1);
    }

    /// <summary>The best estimate so far.</summary>
    public (double Position, double Level) Estimate { get; private set; }

    /// <summary>False position, until a point with so many replicates is within two standard errors of it.</summary>
    public void Refine(RandomSource streams, int replicates)
    {
        // The Illinois rule: an end that stays put loses half its weight each round.
        var weight = 1.0;
        for (var round = 0; round < MostRounds; round++)
        {
            var point = CurvePoint.Locate(_problem, streams, Estimate.Position, Estimate.Level, _newer.Slope);
            if (point is null)
            {
                return;
            }

            point.Resolve(replicates, 0);
            if (Math.Abs(point.Miss.Mean) <= 2 * point.Spread / Math.Sqrt(replicates))
            {
                Estimate = (point.Position, point.Level);
                return;
            }

            if (point.Miss.Mean * _newer.Miss.Mean < 0)
            {
                (_older, weight) = (_newer, 1);
            }
            else
            {
                weight /= 2;
            }

            _newer = point;
            Interpolate(weight);

            // Noise can have put an end on the wrong side, and then the bracket closes on it in vain.
            if (Math.Abs(_older.Position - _newer.Position) < 0.01)
            {
                return;
            }
        }
    }

    private void Interpolate(double weightOfOlder)
    {
        var older = weightOfOlder * _older.Miss.Mean;
        var share = older / (older - _newer.Miss.Mean);
        Estimate = (
            Precise.Lerp(_older.Position, _newer.Position, share),
            Precise.Lerp(_older.Level, _newer.Level, share)
        );
    }
}
