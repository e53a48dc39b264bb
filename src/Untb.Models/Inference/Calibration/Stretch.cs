namespace Untb.Models.Inference;

/// <summary>A part of a <see cref="RichnessCurve"/> between two points whose sides are known.</summary>
/// <param name="Start">The point before it, or null at the curve's start.</param>
/// <param name="Near">The points between, which touch the target or whose side is in doubt.</param>
/// <param name="End">The point after it, or null at the curve's end.</param>
internal sealed record Stretch(CurvePoint? Start, IReadOnlyList<CurvePoint> Near, CurvePoint? End)
{
    public bool Crosses => Start?.Side * End?.Side < 0;

    /// <summary>The point at which it is known to touch the target without crossing, if there is one.</summary>
    public CurvePoint? Touch =>
        Crosses ? null : Near.Where(point => point.IsSettled).MinBy(point => Math.Abs(point.Distance));

    /// <summary>The point that must be settled before it is known whether it crosses, touches or misses.</summary>
    public CurvePoint? Undecided
    {
        get
        {
            if (Crosses)
            {
                return null;
            }

            // The point that reaches furthest towards the other side; with no side known, those at both extremes.
            var side = (Start ?? End)?.Side;
            int[] sides = side is null ? [1, -1] : [side.Value];
            foreach (var sign in sides)
            {
                var furthest = Near.MinBy(point => sign * point.Distance);
                if (furthest is not null && !furthest.IsSettled)
                {
                    return furthest;
                }
            }

            return null;
        }
    }
}
