using System.Runtime.Intrinsics;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>
/// The ridge at every station: exact at its two ends, and by the saddle-point formula between them.
/// See docs/likelihood.md, "The saddle-point formula" and "Its error bound".
/// </summary>
internal static class RidgeScan
{
    public const int Points = Ridge.Intervals + 1;

    // The benchmark `scan` holds the bound that the next five constants give against the exact ridge. A share below
    // is the most of it that the slopes used, with one constant changed.

    // Newton's method ends when S times its step in ln θ is below this.
    private const double ThetaTolerance = 0.02;

    // The bound fades once κ₂ is under c divided by this. At 1 the share was 0.37, and at ¼ it was 0.80.
    private const double FadingRatio = 4;

    // For what Newton's method and the table's differences leave. Without it the share was 19.
    private const double LeastError = 1e-3;

    // For the table's errors, which add up over the species. Without it the share was 0.80.
    private const double ErrorPerSpecies = 3e-6;

    // For the cumulants past κ₃, which show on the steep flanks of samples with a huge species. Without it, 1.5.
    private const double RelativeSlopeError = 5e-4;

    // A guard against an endless loop. The most seen was 4.
    private const int MostRounds = 100;

    // 1 + ½ + … + 1/(n − 1).
    private static readonly double[] Harmonics =
    [
        .. Enumerable.Range(0, 1024).Select(n => Stirling.LogRisingSlope(1, Math.Max(0, n - 1))),
    ];

    public static void Run(Spectrum sample, Span<RidgePoint> points)
    {
        Span<Vector256<double>> totals = stackalloc Vector256<double>[Points - 2];
        AncestryTable.Sum(sample, 1, totals);
        (points[0], points[^1]) = Edges(sample);

        for (var station = 1; station < Points - 1; station++)
        {
            points[station] = BySaddlePoint(sample, station, totals[station - 1], GuessTheta(points[..station]));
        }
    }

    /// <summary>One station alone, from a guess at θ there.</summary>
    public static RidgePoint At(Spectrum sample, int station, double theta)
    {
        Span<Vector256<double>> total = stackalloc Vector256<double>[1];
        AncestryTable.Sum(sample, station, total);
        return BySaddlePoint(sample, station, total[0], theta);
    }

    // θ(1 − p) is smooth up to the edge θ = ∞, and a quartic through the last five mostly spares a second round.
    private static double GuessTheta(ReadOnlySpan<RidgePoint> before)
    {
        ReadOnlySpan<double> weights = before.Length switch
        {
            1 => [1],
            2 => [2, -1],
            < 5 => [3, -3, 1],
            _ => [5, -10, 10, -5, 1],
        };
        double scaled = 0;
        for (var back = 0; back < weights.Length; back++)
        {
            ref readonly var point = ref before[^(back + 1)];
            scaled += weights[back] * point.Theta * (1 - point.Position);
        }

        var last = before[^1].Theta;
        return Math.Clamp(scaled / (1 - Ridge.PositionOf(before.Length)), last / 2, last * 3);
    }

    // Both edges are Ewens' formula. See "The two edges" for their slopes.
    private static (RidgePoint UnlimitedDispersal, RidgePoint InfiniteTheta) Edges(Spectrum sample)
    {
        double j = sample.Individuals;
        double s = sample.Richness;
        double harmonicSum = 0;
        double nonSingletons = 0;
        foreach (var (n, species) in sample.Classes)
        {
            if (n > 1)
            {
                harmonicSum += species * (n < Harmonics.Length ? Harmonics[n] : Stirling.LogRisingSlope(1, n - 1));
                nonSingletons += (double)n * species;
            }
        }

        var theta = Ewens.FitTheta(sample.Individuals, sample.Richness);
        var height = Ewens.LogLikelihood(sample, theta);
        var slopeInW = (theta * nonSingletons - (j - 1) * (j - nonSingletons)) / (2 * (theta + j));
        var slopeInInverseW = harmonicSum - s * (s - 1) / (2 * theta);
        return (
            new RidgePoint(0, theta, double.PositiveInfinity, height, slopeInW * Ridge.MidwaySaddle),
            new RidgePoint(1, double.PositiveInfinity, theta, height, -slopeInInverseW / Ridge.MidwaySaddle)
        );
    }

    // ln G ≈ −½ ln c − μ(θ + κ₁), where μ is the rest of Stirling's formula.
    private static RidgePoint BySaddlePoint(Spectrum sample, int station, Vector256<double> totals, double theta)
    {
        var position = Ridge.PositionOf(station);
        var at = new Ancestry(sample, Ridge.SaddleAt(position), totals[0], totals[1], Math.Max(0, totals[2]));
        var thirdCumulant = totals[3];

        double byB;
        for (var round = 1; ; round++)
        {
            var ofFactor = at.FactorDerivatives(theta);
            var halfInverse = 0.5 / at.Curvature(theta);
            var step = Newton.LogStep(
                theta,
                ofFactor.ByTheta - halfInverse - Stirling.RestSlope(theta + at.Mean),
                ofFactor.ByThetaTwice + 2 * halfInverse * halfInverse
            );
            var change = theta * Precise.ExpM1(step);
            theta += change;
            if (Math.Abs(step) * sample.Richness <= ThetaTolerance || round == MostRounds)
            {
                byB = ofFactor.ByB + change * ofFactor.ByThetaAndB;
                break;
            }
        }

        var curvature = at.Curvature(theta);
        var restSlope = Stirling.RestSlope(theta + at.Mean);
        var immigrants = at.Immigrants(theta);
        var logFactor = at.LogFactor(theta, at.Mean, immigrants);
        var height = logFactor - 0.5 * Math.Log(curvature) - Stirling.Rest(theta + at.Mean);
        var slopeInLogW =
            1 - curvature * byB + (at.Variance + thirdCumulant) / (2 * curvature) + at.Variance * restSlope;

        // r bounds the integrand's third derivative over its second.
        var derivativeRatio = 2 + (at.Variance + Math.Abs(thirdCumulant)) / curvature;
        var squaredSkewness = derivativeRatio * derivativeRatio / curvature;
        var fading = Math.Min(1, FadingRatio * at.Variance / curvature);
        var error = squaredSkewness * fading + LeastError + ErrorPerSpecies * sample.Richness;

        var logWByPosition = 1 / (position * (1 - position));
        var slope = slopeInLogW * logWByPosition;
        var slopeError = error * derivativeRatio * logWByPosition + RelativeSlopeError * Math.Abs(slope);
        return new RidgePoint(position, theta, immigrants, height, slope, error, slopeError);
    }
}
