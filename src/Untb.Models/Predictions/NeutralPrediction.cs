using MathNet.Numerics.Integration;
using Untb.Models.Communities;
using Untb.Models.Likelihood;
using Untb.Models.Numerics;

namespace Untb.Models.Predictions;

/// <summary>What neutral theory expects of a sample of a size, at θ and m.</summary>
/// <param name="Size">J, the number of individuals.</param>
/// <param name="Theta">The biodiversity number θ.</param>
/// <param name="M">The immigration probability.</param>
public sealed record NeutralPrediction(int Size, double Theta, double M = 1)
{
    private const int MostSummed = 256;

    /// <summary>
    /// The chance of each abundance for a species with a given share of the metacommunity: a beta-binomial.
    /// </summary>
    public static double LocalAbundance(int size, double share, double m, int abundance) =>
        Math.Exp(LogLocal(size, Math.Log(share), Precise.Log1P(-share), m, abundance));

    /// <summary>Adds up one of the expectations below over a range of abundances; a wide one, as an integral.</summary>
    public static double Sum(Func<double, double> expected, long least, long greatest)
    {
        if (greatest - least < MostSummed)
        {
            var count = (int)Math.Max(0, greatest - least + 1);
            return Enumerable.Range(0, count).Sum(offset => expected(least + offset));
        }

        // The last 32 are still summed, since an expectation can bend sharply next to J.
        var firstSummed = greatest - 31;
        var integral = GaussLegendreRule.Integrate(expected, least - 0.5, firstSummed - 0.5, 64);
        return integral + Sum(expected, firstSummed, greatest);
    }

    /// <summary>
    /// The mean number of species of an abundance without dispersal limitation (Vallade and Houchmandzadeh 2003).
    /// </summary>
    public double InMetacommunity(double abundance) =>
        Theta
        / abundance
        * Math.Exp(
            Stirling.LogRising(Size - abundance + 1, abundance)
                - Stirling.LogRising(Size - abundance + Theta, abundance)
        );

    /// <summary>The same with dispersal limitation, exactly (Alonso and McKane 2004).</summary>
    public double InSample(double abundance) =>
        M == 1 || Size == 1
            ? InMetacommunity(abundance)
            : OverShares((logShare, logRest) => LogLocal(Size, logShare, logRest, M, abundance) + Theta * logRest);

    /// <summary>
    /// The same by the formula of Volkov et al. (2003), which takes the metacommunity for a log-series.
    /// </summary>
    public double ByVolkov(double abundance) =>
        OverShares(
            (logShare, logRest) =>
                LogLocal(Size, logShare, logRest, M, abundance) - Theta * Math.Exp(logShare) + logRest
        );

    /// <summary>The mean number of species in the sample.</summary>
    public double Richness() =>
        M == 1 || Size == 1
            ? Ewens.ExpectedRichness(Size, Theta)
            : OverShares((logShare, logRest) => Math.Log(ChancePresent(logShare, logRest)) + Theta * logRest);

    /// <summary>The logarithm of <see cref="InSample"/>, which does not underflow.</summary>
    internal double LogInSample(double abundance)
    {
        var rest = Size - abundance;
        var logWays = Stirling.LogRising(rest + 1, abundance);
        if (M == 1 || Size == 1)
        {
            return Math.Log(Theta / abundance) + logWays - Stirling.LogRising(rest + Theta, abundance);
        }

        var immigrants = Immigration.Immigrants(M, Size);
        double Integrand(double logit)
        {
            var (logShare, logRest) = (-Precise.Log1PExp(-logit), -Precise.Log1PExp(logit));
            return LogScaledRising(immigrants, logShare, abundance)
                + LogScaledRising(immigrants, logRest, rest)
                + Theta * logRest;
        }

        var constant = Math.Log(Theta) + logWays - Stirling.LogRising(1, abundance);
        return constant - LogScaledRising(immigrants, 0, Size) + Quadrature.LogIntegral(Integrand);
    }

    private static double LogLocal(int size, double logShare, double logRest, double m, double n)
    {
        var immigrants = size == 1 ? double.PositiveInfinity : Immigration.Immigrants(m, size);
        return Stirling.LogRising(size - n + 1, n)
            - Stirling.LogRising(1, n)
            + LogScaledRising(immigrants, logShare, n)
            + LogScaledRising(immigrants, logRest, size - n)
            - LogScaledRising(immigrants, 0, size);
    }

    // ln of (I·x)ₙ/Iⁿ. An x that underflows only scales the first factor.
    private static double LogScaledRising(double immigrants, double logX, double n)
    {
        if (n == 0)
        {
            return 0;
        }

        if (double.IsInfinity(immigrants))
        {
            return n * logX;
        }

        return logX + Stirling.LogRising(immigrants * Math.Exp(logX) + 1, n - 1) - (n - 1) * Math.Log(immigrants);
    }

    // For a very rare species the first-order term avoids subtracting a number near 1 from 1.
    private double ChancePresent(double logShare, double logRest)
    {
        var immigrants = Immigration.Immigrants(M, Size);
        var ancestors = Math.Exp(logShare) * immigrants * Stirling.LogRisingSlope(immigrants, Size);
        return logShare < -12 ? -Precise.ExpM1(-ancestors) : -Precise.ExpM1(LogLocal(Size, logShare, logRest, M, 0));
    }

    // θ times an integral over the logit of a species' share x, given ln x and ln(1 − x).
    private double OverShares(Func<double, double, double> logIntegrand) =>
        Theta
        * Math.Exp(Quadrature.LogIntegral(logit => logIntegrand(-Precise.Log1PExp(-logit), -Precise.Log1PExp(logit))));
}
