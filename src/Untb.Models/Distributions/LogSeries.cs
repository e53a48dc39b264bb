using MathNet.Numerics;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Distributions;

/// <summary>Fisher's log-series, in which abundance k has a chance in proportion to xᵏ/k.</summary>
/// <param name="Odds">x/(1 − x), which unlike x keeps its digits for a large sample. It is N/α.</param>
public sealed record LogSeries(double Odds)
{
    private const int MostSummed = 2000;

    /// <summary>Fisher's x.</summary>
    public double X => Odds / (1 + Odds);

    /// <summary>The mean abundance.</summary>
    public double Mean => Odds / Precise.Log1P(Odds);

    private double Decay => Precise.Log1P(1 / Odds);

    /// <summary>The most likely one, which solves S = α ln(1 + N/α). It needs more individuals than species.</summary>
    /// <param name="richness">S.</param>
    /// <param name="individuals">N; for densities, their sum in units of one individual.</param>
    public static LogSeries Fit(double richness, double individuals)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(richness, individuals);
        double LogExcess(double logOdds) => Math.Log(new LogSeries(Math.Exp(logOdds)).Mean * richness / individuals);
        return new LogSeries(Math.Exp(Roots.Between(LogExcess, -40, 700)));
    }

    /// <summary>The logarithm of the chance of an abundance.</summary>
    public double LogProbability(double abundance) => -abundance * Decay - Math.Log(abundance * Precise.Log1P(Odds));

    /// <summary>
    /// The chance of at most a whole abundance; past 2,000, through the exponential integral, to 10⁻⁸.
    /// </summary>
    public double Cumulative(double abundance)
    {
        if (abundance > MostSummed)
        {
            return 1
                - SpecialFunctions.ExponentialIntegral(Math.Min(700, Decay * (abundance + 0.5)), 1)
                    / Precise.Log1P(Odds);
        }

        double x = X,
            power = 1,
            sum = 0;
        for (var k = 1; k <= abundance; k++)
        {
            power *= x;
            sum += power / k;
        }

        return sum / Precise.Log1P(Odds);
    }

    /// <summary>The least abundance whose cumulative chance reaches p.</summary>
    public double Quantile(double p) => Roots.FirstReaching(Cumulative, 0, p);

    /// <summary>A random abundance: a geometric one whose ratio is itself random (Kemp 1981).</summary>
    public long Sample(RandomSource random)
    {
        var logUniform = Math.Log(random.NextDouble());
        var logRatio = Precise.Log1P(-Math.Exp(-random.NextDouble() * Precise.Log1P(Odds)));
        return 1 + (long)(logUniform / logRatio);
    }
}
