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

    /// <summary>The position after a point, or null at the curve's end.</summary>
    internal abstract double? Next(double position, double level, double richness);

    // The level is ln θ and the position ln(θ/m), which runs from the edge m = 1 to the edge θ = ∞. Raising θ and m
    // together always adds species, where either alone can saturate.
    private sealed class DiversityPath(bool whole) : CalibrationPath
    {
        internal override double FirstPosition => double.NegativeInfinity;

        internal override (double Low, double High) Levels(double position) =>
            (Math.Max(whole ? 0 : Math.Log(1e-3), position + Math.Log(LeastM)), Math.Log(1e9));

        internal override double FirstLevel(double richness) => Math.Log(whole ? richness : richness / 5);

        internal override (double M, double Other) Values(double position, double level) =>
            (Math.Min(1, Math.Exp(level - position)), whole ? Math.Round(Math.Exp(level)) : Math.Exp(level));

        internal override double Settle(double position, double level) => Math.Max(position, level);

        internal override double? Next(double position, double level, double richness) =>
            (Math.Exp(level) / richness) switch
            {
                > 50 => null,
                > 2 => position + 1.6,
                _ => position + 0.8,
            };
    }

    // The level is ln m and the position the strength's logarithm.
    private sealed class StrengthPath(double greatest) : CalibrationPath
    {
        internal override double FirstPosition => Math.Log(1e-4);

        internal override (double Low, double High) Levels(double position) => (Math.Log(LeastM), 0);

        internal override double FirstLevel(double richness) => Math.Log(0.03);

        internal override (double M, double Other) Values(double position, double level) =>
            (Math.Exp(level), Math.Min(greatest, Math.Exp(position)));

        internal override double? Next(double position, double level, double richness) =>
            position >= Math.Log(greatest) ? null : Math.Min(position + 1.4, Math.Log(greatest));
    }
}
