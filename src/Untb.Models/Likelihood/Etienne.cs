using Untb.Models.Communities;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>
/// Etienne's (2005) sampling formula for a dispersal-limited neutral community. Log-likelihoods are within 10⁻⁶
/// for up to 10⁷ individuals, and their cost depends on the number of distinct abundances only.
/// </summary>
public static class Etienne
{
    /// <summary>The logarithm of the probability of a sample's abundances.</summary>
    /// <param name="community">The sample.</param>
    /// <param name="theta">θ, above 0; it may be infinite.</param>
    /// <param name="m">The immigration probability, above 0 and at most 1.</param>
    public static double LogLikelihood(Community community, double theta, double m) => Surface(community)(theta, m);

    /// <summary>The log-likelihood as a function of θ and m, for many calls from one thread.</summary>
    public static Func<double, double, double> Surface(Community community)
    {
        var sample = Spectrum.Of(community);
        var contour = new Contour(sample);
        return (theta, m) =>
            theta > 0 && m is > 0 and <= 1
                ? LogLikelihood(sample, contour, theta, Immigration.Immigrants(m, sample.Individuals))
                : throw new ArgumentOutOfRangeException(
                    nameof(theta),
                    "θ must be above 0, and m above 0 and at most 1."
                );
    }

    /// <summary>The global maximum. Where m = 1 and θ = ∞ tie for it, it is the one with m = 1.</summary>
    public static EtienneFit Fit(Community community)
    {
        var search = new PeakSearch();
        return search.Load(community.Abundances.ToArray()).IsDegenerate
            ? EtienneFit.None
            : EtienneFit.At(search.Highest(), community.Individuals);
    }

    /// <summary>Every local maximum, highest first; none if the sample allows no estimate.</summary>
    public static IReadOnlyList<EtienneFit> Maxima(Community community)
    {
        var search = new PeakSearch();
        return search.Load(community.Abundances.ToArray()).IsDegenerate
            ? []
            : [.. search.All().Select(peak => EtienneFit.At(peak, community.Individuals))];
    }

    private static double LogLikelihood(Spectrum sample, Contour contour, double theta, double immigrants)
    {
        double j = sample.Individuals,
            s = sample.Richness;
        if (j <= 1 || double.IsInfinity(theta) || double.IsInfinity(immigrants))
        {
            return j <= 1 ? 0 : Ewens.LogLikelihood(sample, Math.Min(theta, immigrants));
        }

        if (theta + s > 1e20 * immigrants)
        {
            // Immigrants are so rare that each species has one ancestor.
            return Ewens.LogLikelihood(sample, immigrants) + s * Math.Log(theta) - Stirling.LogRising(theta, s);
        }

        if (theta > 1e26)
        {
            // (θ)_A is θ^A for every A, so the sum over A is the product of the polynomials.
            return sample.LogConstant
                + s * Math.Log(theta)
                - Stirling.LogRising(immigrants, j)
                + contour.CentreOn(theta / immigrants).LogTotal;
        }

        CentreOnSaddle(contour, theta, immigrants, (theta + s) / immigrants, (theta + j) / immigrants);
        return contour.LogLikelihood(theta, immigrants);
    }

    // Solves I·w = θ + A(w) by Newton's method in ln w, to a twentieth of the integrand's width.
    private static void CentreOnSaddle(Contour contour, double theta, double immigrants, double low, double high)
    {
        var w = low;
        for (var round = 0; round < 200; round++)
        {
            var centre = contour.CentreOn(w);
            var excess = centre.Mean - Math.FusedMultiplyAdd(immigrants, w, -theta);
            if (Math.Abs(excess) < 0.05 * Math.Sqrt(centre.Sharpness(theta)))
            {
                return;
            }

            (low, high) = excess > 0 ? (w, high) : (low, w);
            w *= Math.Pow(centre.Immigrants(theta) / immigrants, (theta + centre.Mean) / centre.Sharpness(theta));
            w = w > low && w <= high && round % 4 < 3 ? w : Math.Sqrt(low * high);
        }
    }
}
