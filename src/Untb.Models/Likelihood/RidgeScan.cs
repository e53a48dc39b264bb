using System.Runtime.Intrinsics;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>The ridge at every station: exact at its two ends, and by the saddle-point formula between them.</summary>
internal static class RidgeScan
{
    public const int Points = AncestryTable.Intervals + 1;

    public static void Run(Spectrum sample, Span<RidgePoint> points)
    {
        Span<Vector256<double>> totals = stackalloc Vector256<double>[Points - 2];
        AncestryTable.Sum(sample, 1, totals);
        (points[0], points[^1]) = Edges(sample);
        var growth = 1.0;
        for (var station = 1; station < Points - 1; station++)
        {
            var before = points[station - 1].Theta;
            points[station] = Approximate(sample, station, totals[station - 1], before * growth);
            growth = points[station].Theta / before;
        }
    }

    /// <summary>One station alone, from a guess at θ there.</summary>
    public static RidgePoint At(Spectrum sample, int station, double theta)
    {
        Span<Vector256<double>> total = stackalloc Vector256<double>[1];
        AncestryTable.Sum(sample, station, total);
        return Approximate(sample, station, total[0], theta);
    }

    // Both edges are Ewens' formula. The slopes come from the terms with A = J − 1 and A = S + 1 ancestors.
    private static (RidgePoint Open, RidgePoint Endless) Edges(Spectrum sample)
    {
        double j = sample.Individuals,
            s = sample.Richness,
            harmonic = 0,
            crowded = 0;
        foreach (var (n, species) in sample.Classes)
        {
            harmonic += n > 1 ? species * Stirling.LogRisingSlope(1, n - 1) : 0;
            crowded += n > 1 ? (double)n * species : 0;
        }

        var theta = Ewens.FitTheta(sample.Individuals, sample.Richness);
        var height = Ewens.LogLikelihood(sample, theta);
        var bySaddle = (theta * crowded - (j - 1) * (j - crowded)) / (2 * (theta + j));
        var byInverse = harmonic - s * (s - 1) / (2 * theta);
        return (
            new(0, theta, double.PositiveInfinity, height, bySaddle * RidgePoint.EdgeScale),
            new(1, double.PositiveInfinity, theta, height, -byInverse / RidgePoint.EdgeScale)
        );
    }

    // Dividing by Stirling's rest makes the formula exact when A does not vary, as at both edges.
    private static RidgePoint Approximate(Spectrum sample, int station, Vector256<double> totals, double theta)
    {
        var position = (double)station / AncestryTable.Intervals;
        var at = new Ancestry(sample, RidgePoint.SaddleAt(position), totals[0], totals[1], Math.Max(0, totals[2]));
        double byB,
            step,
            sharpness,
            restSlope;
        var rounds = 0;
        do
        {
            (var byTheta, var byThetaTwice, byB) = at.FactorSlopes(theta);
            (sharpness, restSlope) = (at.Sharpness(theta), Stirling.RestSlope(theta + at.Mean));
            step = Ancestry.LogStep(
                theta,
                byTheta - 0.5 / sharpness - restSlope,
                byThetaTwice + 0.5 / (sharpness * sharpness)
            );
            theta *= Math.Exp(step);
        } while (Math.Abs(step) * sample.Richness > 1e-3 && ++rounds < 100);

        double total = theta + at.Mean,
            immigrants = at.Immigrants(theta),
            third = totals[3];
        var height = at.LogFactor(theta, at.Mean, immigrants) - 0.5 * Math.Log(sharpness) - Stirling.Rest(total);
        var slope = 1 - sharpness * byB + (at.Variance + third) / (2 * sharpness) + at.Variance * restSlope;

        // The first term left out is of the order of the integrand's squared skewness; the rest is interpolation.
        var lean = 2 + (at.Variance + Math.Abs(third)) / sharpness;
        var error = lean * lean / sharpness * Math.Min(1, 4 * at.Variance / sharpness) + 1e-3 + 3e-6 * sample.Richness;
        var stretch = 1 / (position * (1 - position));
        return new RidgePoint(position, theta, immigrants, height, slope * stretch, error, error * lean * stretch);
    }
}
