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
    // A sound solution fails one check in ten by chance; with twice the replicates each time, hardly ever all four.
    private const int MostAttempts = 4;

    // After so many, it may be the sketch that is at fault.
    private const int RoughAttempts = 2;

    // A relative miss that is never worth chasing, however small the noise.
    private const double Resolution = 0.0025;

    /// <summary>The replicates behind a solution, and the fresh ones that check it.</summary>
    public int Replicates { get; init; } = 200;

    /// <summary>
    /// Where nothing meets the Shannon target, the nearest settings stand in if their mean index is within this many
    /// standard deviations of one community's.
    /// </summary>
    public double Slack { get; init; }

    /// <summary>
    /// A cheaper simulator with nearly the same means, for the search. Every solution is checked by the other.
    /// </summary>
    internal Func<double, double, IReadOnlyList<RandomSource>, IReadOnlyList<Community>>? Sketch { get; init; }

    private Calibration Rough => this with { Simulate = Sketch ?? Simulate };

    /// <summary>Finds every solution.</summary>
    public CalibrationResult Solve(RandomSource random)
    {
        var curve = new RichnessCurve(Rough, random.Fork(0));
        curve.Trace();
        if (curve.Points.Count == 0)
        {
            return new CalibrationResult([], null);
        }

        curve.SettleNearMisses();
        List<CalibrationSolution> solutions = [];
        foreach (var stretch in curve.Stretches())
        {
            var streams = random.Fork(solutions.Count + 1);
            if (stretch.Crosses)
            {
                solutions.Add(SolveCrossing(stretch, streams));
            }
            else if (stretch.Touch is { } touch && !Repeats(touch, solutions.LastOrDefault()))
            {
                solutions.Add(Check(touch.Position, touch.Level, streams) with { Match = CalibrationMatch.Borderline });
            }
        }

        var nearest = solutions.Count == 0 ? curve.Nearest() : null;
        if (nearest is not null && MatchAt(nearest) is { } match)
        {
            solutions.Add(Check(nearest.Position, nearest.Level, random.Fork(1)) with { Match = match });
        }

        var indices = curve.Points.Select(point => Shannon + point.Miss.Mean).ToList();
        return new CalibrationResult(
            [.. solutions.OrderByDescending(solution => solution.M)],
            new Interval(indices.Min(), indices.Max())
        )
        {
            Nearest = nearest is null ? null : Describe(nearest),
        };
    }

    internal IReadOnlyList<Community> Draw(double m, double other, RandomSource streams, int first, int count) =>
        Simulate(m, other, [.. Enumerable.Range(first, count).Select(index => streams.Fork(index))]);

    // Where the curve runs along the target, noise cuts one touch into several at nearly the same m.
    private bool Repeats(CurvePoint touch, CalibrationSolution? previous) =>
        previous?.Match == CalibrationMatch.Borderline && previous.M < 1.5 * Path.Values(touch.Position, touch.Level).M;

    private CalibrationMatch? MatchAt(CurvePoint nearest)
    {
        var beyondSlack = Math.Abs(nearest.Distance) - Slack;
        if (beyondSlack > CurvePoint.Touching && beyondSlack > nearest.Doubt(Slack))
        {
            return null;
        }

        return beyondSlack < -CurvePoint.Touching ? CalibrationMatch.Nearest : CalibrationMatch.Borderline;
    }

    private NearestApproach Describe(CurvePoint point)
    {
        var (m, other) = Path.Values(point.Position, point.Level);
        return new NearestApproach(m, other, point.Miss with { Mean = Shannon + point.Miss.Mean }, point.Distance);
    }

    private CalibrationSolution SolveCrossing(Stretch stretch, RandomSource streams)
    {
        for (var attempt = 0; ; attempt++)
        {
            var crossing = new Crossing(attempt < RoughAttempts ? Rough : this, stretch);
            crossing.Refine(streams.Fork(2 * attempt), Replicates << attempt);
            var solution = Check(crossing.Estimate.Position, crossing.Estimate.Level, streams.Fork(2 * attempt + 1));
            if (solution.Confirmed || attempt == MostAttempts - 1)
            {
                return solution;
            }
        }
    }

    private CalibrationSolution Check(double position, double level, RandomSource streams)
    {
        var (m, other) = Path.Values(position, level);
        var samples = Draw(m, other, streams, 0, Replicates);
        var richness = Estimate.Of(samples.Select(sample => (double)sample.Richness));
        var shannon = Estimate.Of(samples.Select(Diversity.Shannon));

        // Rounding a pool to whole species moves ln(richness) and the index alike.
        var rounding = Path.Rounding(other);
        static bool Meets(Estimate achieved, double target, double allowed) =>
            Math.Abs(achieved.Mean - target) <= Math.Max(3 * achieved.StandardError, Resolution * target) + allowed;

        var confirmed = Meets(richness, Richness, rounding * Richness) && Meets(shannon, Shannon, rounding);
        return new CalibrationSolution(m, other, richness, shannon, confirmed);
    }
}
