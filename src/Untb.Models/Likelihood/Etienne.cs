using Untb.Models.Communities;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>
/// Etienne's (2005) sampling formula for a dispersal-limited neutral community. Log-likelihoods are within 10⁻⁶
/// for up to 10⁷ individuals, and their cost depends on the number of distinct abundances only.
/// docs/likelihood.md derives the method.
/// </summary>
public static class Etienne
{
    // Past these two the likelihood is its limit: see docs/likelihood.md, "The two edges". On both sides of each it
    // was within 10⁻⁹ of the polynomial products.
    private const double OneAncestorEachFrom = 1e20;
    private const double PlainPowerFrom = 1e26;

    // How near the vertex comes to the saddle point, in widths of the integrand. At 1 the error was no greater, but 4%
    // of integrals needed a finer step.
    private const double SaddleTolerance = 0.05;

    // Guards against a search that stalls. The most seen was 11 rounds.
    private const int RoundsPerBisection = 4;
    private const int MostRounds = 200;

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
        {
            var isValid = theta > 0 && m > 0 && m <= 1;
            if (!isValid)
            {
                throw new ArgumentOutOfRangeException(nameof(theta), "θ must be above 0, and m above 0 and at most 1.");
            }

            return LogLikelihood(sample, contour, theta, Immigration.Immigrants(m, sample.Individuals));
        };
    }

    /// <summary>The global maximum. Where m = 1 and θ = ∞ tie for it, it is the one with m = 1.</summary>
    public static EtienneFit Fit(Community community)
    {
        var search = PeakSearch.OfThisThread;
        var sample = search.Load(community.Abundances.ToArray());
        return sample.IsDegenerate ? EtienneFit.None : EtienneFit.At(search.Highest(), community.Individuals);
    }

    /// <summary>Every local maximum, highest first; none if the sample allows no estimate.</summary>
    /// <remarks>A very slight one can be missed: see docs/likelihood.md, "Accuracy".</remarks>
    public static IReadOnlyList<EtienneFit> Maxima(Community community)
    {
        var search = PeakSearch.OfThisThread;
        var sample = search.Load(community.Abundances.ToArray());
        return sample.IsDegenerate ? [] : [.. search.All().Select(peak => EtienneFit.At(peak, community.Individuals))];
    }

    /// <summary>The log-likelihood at θ and I, by a contour that belongs to the sample.</summary>
    internal static double LogLikelihood(Spectrum sample, Contour contour, double theta, double immigrants)
    {
        double j = sample.Individuals,
            s = sample.Richness;
        if (j <= 1)
        {
            return 0;
        }

        if (double.IsInfinity(theta) || double.IsInfinity(immigrants))
        {
            return Ewens.LogLikelihood(sample, Math.Min(theta, immigrants));
        }

        if (theta + s > OneAncestorEachFrom * immigrants)
        {
            // Immigrants are so rare that each species has one ancestor.
            return Ewens.LogLikelihood(sample, immigrants) + s * Math.Log(theta) - Stirling.LogRising(theta, s);
        }

        if (theta > PlainPowerFrom)
        {
            // (θ)_A is θ^A for every A, so the sum over A is the product of the polynomials.
            return sample.LogConstant
                + s * Math.Log(theta)
                - Stirling.LogRising(immigrants, j)
                + contour.CentreOn(theta / immigrants).LogProduct;
        }

        // The mean number of ancestors is between S and J, which brackets the saddle point.
        CentreOnSaddle(contour, theta, immigrants, (theta + s) / immigrants, (theta + j) / immigrants);
        return contour.LogLikelihood(theta, immigrants);
    }

    // Solves I·w = θ + κ₁(w) by Newton's method in ln w, kept inside the bracket.
    private static void CentreOnSaddle(Contour contour, double theta, double immigrants, double low, double high)
    {
        var w = low;
        for (var round = 1; round <= MostRounds; round++)
        {
            var vertex = contour.CentreOn(w);
            var excess = vertex.Mean - Math.FusedMultiplyAdd(immigrants, w, -theta);
            if (Math.Abs(excess) < SaddleTolerance * Math.Sqrt(vertex.Curvature(theta)))
            {
                return;
            }

            if (excess > 0)
            {
                low = w;
            }
            else
            {
                high = w;
            }

            w *= Math.Pow(vertex.Immigrants(theta) / immigrants, (theta + vertex.Mean) / vertex.Curvature(theta));
            var isInside = w > low && w <= high;
            if (!isInside || round % RoundsPerBisection == 0)
            {
                w = Math.Sqrt(low * high);
            }
        }
    }
}
