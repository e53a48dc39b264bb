using System.Runtime.CompilerServices;
using Untb.Models.Numerics;

namespace Untb.Models.Randomness;

/// <summary>
/// Exact draws from the standard distributions, at a cost that does not grow with their parameters. Math.NET's
/// binomial makes n draws, its Poisson stalls at large means, and its gamma underflows at tiny shapes.
/// </summary>
internal static partial class Variates
{
    /// <summary>Exponential with mean 1.</summary>
    public static double NextExponential(this RandomSource random) => -Math.Log(random.NextDouble());

    /// <summary>Gamma with scale 1. It underflows to 0 at tiny shapes: see <see cref="NextLogGamma"/>.</summary>
    public static double NextGamma(this RandomSource random, double shape) =>
        shape >= 1
            ? LargeShapeGamma(random, shape)
            : LargeShapeGamma(random, shape + 1) * Math.Exp(-random.NextExponential() / shape);

    /// <summary>The logarithm of a gamma variate, finite for any positive shape above 10⁻³⁰⁰.</summary>
    public static double NextLogGamma(this RandomSource random, double shape) =>
        shape >= 1
            ? Math.Log(LargeShapeGamma(random, shape))
            : Math.Log(LargeShapeGamma(random, shape + 1)) - random.NextExponential() / shape;

    /// <summary>Beta. One shape may be 0, which puts all the mass at the other end.</summary>
    public static double NextBeta(this RandomSource random, double a, double b)
    {
        if (a < 1 && b < 1)
        {
            return 1 / (1 + Math.Exp(random.NextLogGamma(b) - random.NextLogGamma(a)));
        }

        if (a >= 1 && b >= 1)
        {
            // The commonest case by far, where the two draws overlap in the processor.
            var own = LargeShapeGamma(random, a);
            return own / (own + LargeShapeGamma(random, b));
        }

        var first = random.NextGamma(a);
        return first / (first + random.NextGamma(b));
    }

    /// <summary>Beta(1, b) by inversion: the piece broken off a stick. It is 0 when b is infinite.</summary>
    public static double NextStickShare(this RandomSource random, double b) =>
        -Precise.ExpM1(-random.NextExponential() / b);

    // Marsaglia and Tsang (2000), for shapes from 1.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LargeShapeGamma(RandomSource random, double shape)
    {
        double d = shape - 1.0 / 3,
            c = 1 / Math.Sqrt(9 * d);
        while (true)
        {
            double x = random.NextNormal(),
                root = 1 + c * x;
            if (root <= 0)
            {
                continue;
            }

            double v = root * root * root,
                u = random.NextDouble(),
                square = x * x;

            // The series of the logarithm in the exact test gives a squeeze that tightens as the shape grows.
            var isSurelyBelow = (1 - u) * 108 * d * double.MinNative(1, root) > square * square;
            if (isSurelyBelow || Math.Log(u) < 0.5 * square + d * (1 - v + Math.Log(v)))
            {
                return d * v;
            }
        }
    }
}
