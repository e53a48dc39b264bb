namespace Untb.Models.Likelihood;

/// <summary>
/// A point on the likelihood's ridge, which runs from the edge m = 1 at position 0 to the edge θ = ∞ at position 1.
/// See <see cref="Ridge"/>.
/// </summary>
/// <param name="Position">From 0 to 1.</param>
/// <param name="Theta">θ.</param>
/// <param name="Immigrants">I.</param>
/// <param name="Height">ln L.</param>
/// <param name="Slope">The height's derivative in the position.</param>
/// <param name="Error">A measured bound on the error of an approximate height; 0 if exact.</param>
/// <param name="SlopeError">The same for the slope.</param>
internal readonly record struct RidgePoint(
    double Position,
    double Theta,
    double Immigrants,
    double Height,
    double Slope,
    double Error = 0,
    double SlopeError = 0
);
