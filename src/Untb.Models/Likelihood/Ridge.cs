namespace Untb.Models.Likelihood;

/// <summary>
/// The position p = w/(w + 8) along the likelihood's ridge, and the stations at which the ridge is scanned.
/// See docs/likelihood.md, "The position along the ridge".
/// </summary>
internal static class Ridge
{
    /// <summary>
    /// The w at p = ½. Against a dense exact profile of 1,000 samples, a peak was missed in 1; with 1 here also in 1,
    /// and with 64 in 7.
    /// </summary>
    public const double MidwaySaddle = 8;

    /// <summary>
    /// The stations are 1/40 apart, from 0 at the edge m = 1 to 40 at the edge θ = ∞. Against the same profile, 20
    /// intervals missed a lesser peak in 2 samples, and 10 missed the highest in 1.
    /// </summary>
    public const int Intervals = 40;

    /// <summary>The saddle point w at a position.</summary>
    public static double SaddleAt(double position) => MidwaySaddle * position / (1 - position);

    public static double PositionOf(int station) => (double)station / Intervals;

    /// <summary>The nearest station that is not an edge.</summary>
    public static int NearestStation(double position) =>
        Math.Clamp((int)Math.Round(position * Intervals), 1, Intervals - 1);
}
