using Untb.Models.Communities;

namespace Untb.Models.Likelihood;

/// <summary>A peak of Etienne's likelihood.</summary>
/// <param name="Theta">θ. It is NaN if the sample allows no estimate, and may be infinite at a lesser peak.</param>
/// <param name="M">The immigration probability m, or NaN likewise.</param>
/// <param name="LogLikelihood">The logarithm of the sample's whole probability there.</param>
public readonly record struct EtienneFit(double Theta, double M, double LogLikelihood)
{
    /// <summary>False for one species or none but singletons: the likelihood then tends to 1 without a peak.</summary>
    public bool HasEstimate => !double.IsNaN(Theta);

    internal static EtienneFit None => new(double.NaN, double.NaN, 0);

    internal static EtienneFit At(in RidgePoint peak, int individuals) =>
        new(peak.Theta, Immigration.Probability(peak.Immigrants, individuals), peak.Height);
}
