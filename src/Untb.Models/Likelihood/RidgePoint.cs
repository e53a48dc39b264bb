namespace Untb.Models.Likelihood;

/// <summary>
/// A point on the likelihood's ridge, which runs from the edge m = 1 at position 0 to the edge θ = ∞ at position 1.
/// The position is w/(w + 8), in which the height is smooth at both ends.
/// </summary>
/// <param name="Position">From 0 to 1.</param>
/// <param name="Theta">θ.</param>
/// <param name="Immigrants">I.</param>
/// <param name="Height">ln L.</param>
/// <param name="Slope">The height's derivative in the position.</param>
/// <param name="Error">A generous bound on the error of an approximate height; 0 if exact.</param>
/// <param name="SlopeError">The same for the slope.</param>
internal readonly record struct RidgePoint(
    double Position,
    double Theta,
    double Immigrants,
    double Height,
    double Slope,
    double Error = 0,
    double SlopeError = 0
)
{
    private const double Midway = 8;

    /// <summary>dw/d(position) at 0, and −d(position)/d(1/w) at 1.</summary>
    public static double EdgeScale => Midway;

    public static double SaddleAt(double position) => Midway * position / (1 - position);
}
