using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>The maximum of the likelihood of several samples, with 95% intervals.</summary>
/// <param name="Theta">θ. It is infinite only if no species is in two samples.</param>
/// <param name="Immigrants">
/// Each sample's I. It is infinite at the edge m = 1, 0 if there is but one species to go by, and NaN if there are
/// not two individuals.
/// </param>
/// <param name="LogLikelihood">The logarithm of the table's whole probability.</param>
/// <param name="Parameters">How many numbers were estimated, θ among them.</param>
public sealed record MultiSampleFit(
    double Theta,
    IReadOnlyList<double> Immigrants,
    double LogLikelihood,
    int Parameters
)
{
    /// <summary>θ's profile interval; null unless intervals were asked for.</summary>
    public Interval? ThetaInterval { get; init; }

    /// <summary>The interval of each sample's I, likewise. An end that is not known is NaN.</summary>
    public IReadOnlyList<Interval>? ImmigrantIntervals { get; init; }

    /// <summary>In a fit with one I for all samples, that I.</summary>
    public double SharedImmigrants => Immigrants.FirstOrDefault(each => !double.IsNaN(each), double.NaN);

    /// <summary>Its interval, whose ends are NaN unless intervals were asked for.</summary>
    public Interval SharedInterval =>
        (ImmigrantIntervals ?? []).FirstOrDefault(each => !double.IsNaN(each.Low), new(double.NaN, double.NaN));

    /// <summary>Akaike's criterion.</summary>
    public double Aic => 2 * Parameters - 2 * LogLikelihood;
}
