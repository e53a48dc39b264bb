using Untb.Models.Communities;
using Untb.Models.Likelihood;

namespace Untb.Models.Predictions;

/// <summary>The mean number of species in one of Preston's octaves, at the neutral fits of a sample.</summary>
/// <param name="InMetacommunity">At Ewens' fit, which has no dispersal limitation.</param>
/// <param name="Exact">At Etienne's fit.</param>
/// <param name="ByVolkov">The same by Volkov's formula.</param>
internal sealed record OctaveExpectation(double InMetacommunity, double Exact, double ByVolkov)
{
    /// <summary>The expectation of an octave, counted from 0.</summary>
    public static OctaveExpectation Of(int octave, Community community, EtienneFit fit)
    {
        var size = community.Individuals;
        var unlimited = new NeutralPrediction(size, Ewens.FitTheta(size, community.Richness));
        var limited = new NeutralPrediction(size, fit.Theta, fit.M);
        var least = Octaves.Range(octave).Least;
        var greatest = Math.Min(size, Octaves.Range(octave).Greatest);
        return new OctaveExpectation(
            NeutralPrediction.Sum(unlimited.InMetacommunity, least, greatest),
            NeutralPrediction.Sum(limited.InSample, least, greatest),
            NeutralPrediction.Sum(limited.ByVolkov, least, greatest)
        );
    }
}
