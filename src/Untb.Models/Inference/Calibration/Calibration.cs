using Untb.Models.Communities;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>
/// Solves for the two settings at which any simulator gives a mean richness and a mean Shannon index. It follows
/// the curve of the right richness from end to end, and refines each place where the index crosses its target.
/// </summary>
/// <param name="Path">Which settings are unknown.</param>
/// <param name="Richness">The target number of species.</param>
/// <param name="Shannon">The target Shannon index.</param>
/// <param name="Simulate">One community for each stream, at m and the other unknown.</param>
public sealed record Calibration(
    CalibrationPath Path,
    double Richness,
    double Shannon,
    Func<double, double, IReadOnlyList<RandomSource>, IReadOnlyList<Community>> Simulate
)
{
    /// <summary>A miss in the Shannon index that is never worth chasing.</summary>
    internal const double Resolution = 0.002;

    // The neutral curve rises about 0.45 above its two ends, so a miss beyond this that still grows does not return.
    private const double HopelessMiss = 0.6;

    /// <summary>The replicates behind a solution, and the fresh ones that check it.</summary>
    public int Replicates { get; init; } = 200;

    /// <summary>Finds every solution.</summary>
    public CalibrationResult Solve(RandomSource random)
    {
        var curve = new RichnessCurve(this, random.Fork(0));
        var points = Trace(curve);
        if (points.Count == 0)
        {
            return new CalibrationResult([], null);
        }

        // Each stretch runs from one point of known sign to the next, or to an end of the curve.
        List<CurvePoint> found = [];
        for (int start = 0, end = 1; start < Math.Max(1, points.Count - 1); end++)
        {
            if (end >= points.Count - 1 || points[end].Sign != 0)
            {
                found.AddRange(SolveStretch(curve, points[start..Math.Min(end + 1, points.Count)]));
                start = end;
            }
        }

        var range = new Interval(Shannon + points.Min(p => p.Miss.Mean), Shannon + points.Max(p => p.Miss.Mean));
        var solutions = found.Select((point, index) => Confirm(point, random.Fork(index + 1)));
        return new CalibrationResult([.. solutions.OrderByDescending(solution => solution.M)], range);
    }

    private List<CurvePoint> Trace(RichnessCurve curve)
    {
        List<CurvePoint> points = [];
        var level = Path.FirstLevel(Richness);
        for (double? position = Path.FirstPosition; position is { } here;)
        {
            if (curve.Locate(here, level, Math.Max(4, Replicates / 3)) is not { } point)
            {
                break;
            }

            var previous = points.LastOrDefault() ?? point;
            points.Add(point);
            if (
                point.Sign * point.Miss.Mean > Math.Max(HopelessMiss, previous.Miss.Mean * point.Sign + 0.02)
                && previous.Sign == point.Sign
            )
            {
                break;
            }

            position = Path.Next(point.Position, point.Level, Richness);
            level = point.Level + Math.Clamp(point.Level - previous.Level, -1.6, 1.6);
        }

        return points;
    }

    private IEnumerable<CurvePoint> SolveStretch(RichnessCurve curve, List<CurvePoint> stretch)
    {
        CurvePoint first = stretch[0],
            last = stretch[^1];
        if (first.Sign * last.Sign < 0)
        {
            var crossing = stretch.FindIndex(point => point.Miss.Mean * first.Sign < 0);
            return [Refine(curve, stretch[crossing - 1], stretch[crossing])];
        }

        // The curve comes close without surely crossing: look harder at its nearest approach.
        var side = Math.Sign(first.Sign + last.Sign);
        var nearest = stretch
            .Where(point => point.Sign == 0)
            .MinBy(point => side == 0 ? Math.Abs(point.Miss.Mean) : point.Miss.Mean * side);
        if (nearest is null || curve.Locate(nearest.Position, nearest.Level, Replicates) is not { } closer)
        {
            return [];
        }

        if (Math.Abs(closer.Miss.Mean) <= 2 * closer.Miss.StandardError + Resolution)
        {
            return [closer];
        }

        return
        [
            .. new[] { first, last }
                .Where(end => end.Sign * closer.Miss.Mean < 0)
                .Select(end => Refine(curve, end, closer)),
        ];
    }

    // False position, halving the weight of an end that stays put (the Illinois rule).
    private CurvePoint Refine(RichnessCurve curve, CurvePoint one, CurvePoint other)
    {
        var oneMiss = one.Miss.Mean;
        for (var round = 0; round < 10; round++)
        {
            var share = oneMiss / (oneMiss - other.Miss.Mean);
            var position = Precise.Lerp(one.Position, other.Position, share);
            if (curve.Locate(position, Precise.Lerp(one.Level, other.Level, share), Replicates) is not { } point)
            {
                break;
            }

            if (
                point.Sign == 0
                && Math.Abs(point.Miss.Mean) <= Math.Max(Resolution, point.Miss.StandardError * (1 + round / 4.0))
            )
            {
                return point;
            }

            (one, oneMiss) = point.Miss.Mean * other.Miss.Mean < 0 ? (other, other.Miss.Mean) : (one, oneMiss / 2);
            other = point;
        }

        return other;
    }

    private CalibrationSolution Confirm(CurvePoint point, RandomSource streams)
    {
        static bool Meets(Estimate achieved, double target) =>
            Math.Abs(achieved.Mean - target) <= Math.Max(6 * achieved.StandardError, 0.01 * target);

        var (m, other) = Path.Values(point.Position, point.Level);
        var samples = Simulate(m, other, [.. Enumerable.Range(0, Replicates).Select(index => streams.Fork(index))]);
        var richness = Estimate.Of(samples.Select(sample => (double)sample.Richness));
        var shannon = Estimate.Of(samples.Select(Diversity.Shannon));
        return new CalibrationSolution(
            m,
            other,
            richness,
            shannon,
            Meets(richness, Richness) && Meets(shannon, Shannon)
        );
    }
}
