namespace Untb.Models.Inference;

/// <summary>
/// Coordinates for two unknowns, m and one other. Richness rises with the level, so each position has one level
/// that meets the richness target; the positions run along that whole curve.
/// </summary>
public abstract class CalibrationPath
{
    private const double LeastM = 1e-6;

    private CalibrationPath() { }

    internal abstract double FirstPosition { get; }

    internal abstract (double Low, double High) Levels(double position);

    /// <summary>The other unknown is the metacommunity's θ, or its number of species.</summary>
    /// <param name="whole">Whether it must be a whole number.</param>
    public static CalibrationPath Diversity(bool whole) => new DiversityPath(whole);

    /// <summary>The other unknown is a strength of self-limitation, up to <paramref name="greatest"/>.</summary>
    public static CalibrationPath Strength(double greatest) => new StrengthPath(greatest);

    internal abstract double FirstLevel(double richness);

    internal abstract (double M, double Other) Values(double position, double level);

    /// <summary>Where a point really lies, if its position stood for an edge.</summary>
    internal virtual double Settle(double position, double level) => position;

    /// <summary>Where to try next for the curve's start, if it is not at this position; null if nowhere.</summary>
    internal virtual double? NextStart(double position) => null;

    /// <summary>The most that rounding can have changed the other unknown, as a share of it.</summary>
    internal virtual double Rounding(double other) => 0;

    /// <summary>
    /// The position after the points so far, or null if the curve ends or cannot come back to the target.
    /// </summary>
    internal abstract double? Next(IReadOnlyList<CurvePoint> points, Calibration problem);

    // Whether the last point is well to one side of the target, and surely further that way than an earlier one.
    private static bool Recedes(IReadOnlyList<CurvePoint> points, int side)
    {
        const double WellAway = 0.3;
        var last = points[^1];
        bool IsNearer(CurvePoint earlier) =>
            side * (last.Miss.Mean - earlier.Miss.Mean)
            > 4 * double.Hypot(last.Miss.StandardError, earlier.Miss.StandardError);

        return last.Side == side && side * last.Miss.Mean > WellAway && points.Any(IsNearer);
    }

    // The level is ln θ and the position ln(θ/m), which runs from the edge m = 1 to the edge θ = ∞. Raising θ and m
    // together always adds species, where either alone can saturate.
    private sealed class DiversityPath(bool whole) : CalibrationPath
    {
        internal override double FirstPosition => double.NegativeInfinity;

        internal override (double Low, double High) Levels(double position) =>
            (Math.Max(whole ? 0 : Math.Log(1e-3), position + Math.Log(LeastM)), Math.Log(1e9));

        internal override double FirstLevel(double richness) => Math.Log(whole ? richness : richness / 5);

        internal override (double M, double Other) Values(double position, double level)
        {
            var m = Math.Min(1, Math.Exp(level - position));
            var diversity = Math.Exp(level);
            return (m, whole ? Math.Round(diversity) : diversity);
        }

        internal override double Settle(double position, double level) => Math.Max(position, level);

        internal override double Rounding(double other) => whole ? 0.5 / other : 0;

        // Once a typical species gets far less than one immigrant a generation, a smaller m hardly changes how the
        // species present share the community: the index is within about that supply of its limit.
        internal override double? Next(IReadOnlyList<CurvePoint> points, Calibration problem)
        {
            var last = points[^1];
            var supply = last.Size * Math.Exp(-last.Position);
            var poolRatio = Math.Exp(last.Level) / problem.Richness;
            var beyondSlack = (Math.Abs(last.Distance) - problem.Slack - last.Doubt(problem.Slack)) * last.Spread;
            var isAtLimit = supply < 0.003 || poolRatio > 50 || (supply < 0.05 && beyondSlack > 0.05 + 2 * supply);

            // An index that rises can fall again as fitness differences take hold; one that falls does not return.
            if (isAtLimit || Recedes(points, -1))
            {
                return null;
            }

            return last.Position + (supply < 0.2 || poolRatio > 2 ? 1.6 : 0.8);
        }
    }

    // The level is ln m and the position the strength's logarithm.
    private sealed class StrengthPath(double greatest) : CalibrationPath
    {
        internal override double FirstPosition => Math.Log(1e-4);

        internal override (double Low, double High) Levels(double position) => (Math.Log(LeastM), 0);

        internal override double FirstLevel(double richness) => Math.Log(0.03);

        internal override (double M, double Other) Values(double position, double level) =>
            (Math.Exp(level), Math.Min(greatest, Math.Exp(position)));

        // In model hl strength adds species even at m = 1, so a weak one may be unable to reach the richness.
        internal override double? NextStart(double position) => After(position);

        // Stronger self-limitation only evens a community out.
        internal override double? Next(IReadOnlyList<CurvePoint> points, Calibration problem) =>
            points[^1].Side > 0 ? null : After(points[^1].Position);

        private double? After(double position) =>
            position >= Math.Log(greatest) ? null : Math.Min(position + 1.4, Math.Log(greatest));
    }
}
