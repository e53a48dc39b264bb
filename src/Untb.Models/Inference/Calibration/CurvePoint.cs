namespace Untb.Models.Inference;

/// <summary>A point where mean richness meets its target.</summary>
/// <param name="Position">Its position on the <see cref="CalibrationPath"/>.</param>
/// <param name="Level">Its level.</param>
/// <param name="Miss">The mean Shannon index there, less its target.</param>
/// <param name="Sign">The sign of the miss, or 0 where noise hides it.</param>
internal sealed record CurvePoint(double Position, double Level, Estimate Miss, int Sign);
