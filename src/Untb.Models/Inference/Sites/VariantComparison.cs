using MathNet.Numerics;
using Untb.Models.Likelihood;

namespace Untb.Models.Inference;

/// <summary>The likelihood-ratio test of one I for all samples against an I for each.</summary>
internal sealed record VariantComparison(double Ratio, int Degrees)
{
    /// <summary>A lead of under 2 in AIC is commonly held not to separate two models.</summary>
    public const double ClearLead = 2;

    /// <summary>The χ² tail, which holds for large samples whose estimates are not at an edge.</summary>
    public double PValue => SpecialFunctions.GammaUpperRegularized(Degrees / 2.0, Ratio / 2);

    /// <summary>Null if the two are the same model.</summary>
    public static VariantComparison? Of(MultiSampleFit shared, MultiSampleFit each) =>
        each.Parameters > shared.Parameters
            ? new(Math.Max(0, 2 * (each.LogLikelihood - shared.LogLikelihood)), each.Parameters - shared.Parameters)
            : null;
}
