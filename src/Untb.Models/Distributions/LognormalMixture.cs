using MathNet.Numerics;
using Untb.Models.Numerics;

namespace Untb.Models.Distributions;

/// <summary>
/// The Poisson-lognormal in its natural parameters: the logarithm x of a species' expected count has a density in
/// proportion to exp(tilt·x − precision·x²/2). A precision of 0 is then an ordinary point, where it is a power law.
/// </summary>
/// <param name="Tilt">μ/σ². At a precision of 0 it must lie between −1 and 0.</param>
/// <param name="Precision">1/σ².</param>
internal readonly record struct LognormalMixture(double Tilt, double Precision)
{
    // Nodes are added until the integrand has fallen by this factor.
    private const double Negligible = 1e-12;

    /// <summary>The law of x among the species with so many individuals. Its mass is their chance, unscaled.</summary>
    public Moments Given(double count)
    {
        if (Precision == 0)
        {
            var ofOne = OfLogGamma(1 + Tilt);
            var logMass = ofOne.LogMass + Stirling.LogRising(1 + Tilt, count - 1) - Stirling.LogRising(1, count);
            return OfLogGamma(count + Tilt) with { LogMass = logMass };
        }

        if (count > 1e10)
        {
            // The count is then its own mean, and the nodes would be too close to tell apart.
            return new(LogDensity(Math.Log(count)) - Math.Log(count), Math.Log(count), 0);
        }

        // Newton's method falls to the peak from above, since the slope is concave.
        var rise = count + Tilt;
        var peak = Math.Log(Math.Max(rise, 1));
        for (var move = 1.0; Math.Abs(move) > 1e-4; peak += move)
        {
            move = (rise - Math.Exp(peak) - (Precision * peak)) / (Math.Exp(peak) + Precision);
        }

        var (rate, step) = (Math.Exp(peak), StepAt(Math.Exp(peak) + Precision));
        var slope = rise - (Precision * peak);
        var sums = new Sums(1, 0, 0);
        for (var direction = -1; direction <= 1; direction += 2)
        {
            var (growth, factor, height) = (1.0, Math.Exp(direction * step), 1.0);
            for (var offset = direction * step; height > Negligible; offset += direction * step)
            {
                growth *= factor;
                height = Math.Exp((offset * (slope - (Precision * offset / 2))) - (rate * (growth - 1)));
                sums = sums.With(offset, height);
            }
        }

        var top = (count * peak) - rate + LogDensity(peak) - Stirling.LogRising(1, count);
        return sums.About(peak, top, step);
    }

    /// <summary>The law of x among the species that have any individual.</summary>
    public Moments Seen()
    {
        if (Precision == 0)
        {
            // The mass is -Γ(tilt).
            var (logMass, mean, variance) = OfLogGamma(1 + Tilt);
            return new(logMass - Math.Log(-Tilt), mean - (1 / Tilt), variance + (1 / (Tilt * Tilt)));
        }

        // The chance of being seen lies between (1 - 1/e)·min(1, eˣ) and min(1, eˣ), so the peak is about here.
        var start = Tilt > 0 ? Tilt / Precision : Math.Min(0, (1 + Tilt) / Precision);
        var (step, slope) = (StepAt(Precision + 4), Tilt - (Precision * start));
        var atStart = LogChanceSeen(start);
        var sums = new Sums(1, 0, 0);
        for (var direction = -1; direction <= 1; direction += 2)
        {
            var height = 1.0;
            for (var offset = direction * step; height > Negligible; offset += direction * step)
            {
                height = Math.Exp(
                    (offset * (slope - (Precision * offset / 2))) + LogChanceSeen(start + offset) - atStart
                );
                sums = sums.With(offset, height);
            }
        }

        return sums.About(start, atStart + LogDensity(start), step);
    }

    // The logarithm of a gamma variate: ln Γ and its first two derivatives.
    private static Moments OfLogGamma(double shape) =>
        new(
            SpecialFunctions.GammaLn(shape),
            SpecialFunctions.DiGamma(shape),
            (1 / shape) + (0.5 / (shape * shape)) + Stirling.ExactRestCurvature(shape)
        );

    private static double LogChanceSeen(double x) =>
        x switch
        {
            > 4 => 0,
            < -30 => x,
            _ => Math.Log(-Precise.ExpM1(-Math.Exp(x))),
        };

    // The trapezoid rule is then within about 10⁻⁹.
    private static double StepAt(double curvature) => 0.8 / Math.Sqrt(curvature + 4);

    // Less its value at x = μ where σ is small, which would be too large for the rest to keep its digits.
    private double LogDensity(double x) =>
        Precision > 1 ? -Precision * Math.Pow(x - (Tilt / Precision), 2) / 2 : x * (Tilt - (Precision * x / 2));

    public readonly record struct Moments(double LogMass, double Mean, double Variance);

    private readonly record struct Sums(double Mass, double First, double Second)
    {
        public Sums With(double offset, double height) =>
            new(Mass + height, First + (height * offset), Second + (height * offset * offset));

        public Moments About(double origin, double logHeight, double step) =>
            new(
                logHeight + Math.Log(Mass * step),
                origin + (First / Mass),
                (Second / Mass) - Math.Pow(First / Mass, 2)
            );
    }
}
