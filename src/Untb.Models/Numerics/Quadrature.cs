namespace Untb.Models.Numerics;

/// <summary>Integrals over the whole line of smooth functions with one peak, given as logarithms.</summary>
internal static class Quadrature
{
    private const double Negligible = 30;

    /// <summary>
    /// ln ∫ exp(f), by the trapezoid rule outwards from the peak. The step must resolve f's sharpest bend.
    /// </summary>
    public static double LogIntegral(Func<double, double> logIntegrand, double peak, double step)
    {
        double top = logIntegrand(peak),
            sum = 1;
        for (var direction = -1; direction <= 1; direction += 2)
        {
            for (var node = 1; ; node++)
            {
                var height = logIntegrand(peak + direction * node * step) - top;
                if (double.IsNaN(height) || height <= -Negligible)
                {
                    break;
                }

                sum += Math.Exp(height);
            }
        }

        return top + Math.Log(sum * step);
    }

    /// <summary>
    /// The same to about 10⁻⁹, for a peak somewhere between −40 and 40, of any width and with slow tails.
    /// </summary>
    public static double LogIntegral(Func<double, double> logIntegrand)
    {
        var peak = Roots.Peak(logIntegrand, -40, 40, 1e-5);
        double top = logIntegrand(peak),
            width = 1;
        while (width > 1e-5 && 2 * top - logIntegrand(peak - width) - logIntegrand(peak + width) > 2)
        {
            width /= 2;
        }

        return Math.Log(width)
            + LogIntegral(t => logIntegrand(peak + width * Math.Sinh(t)) + Math.Log(Math.Cosh(t)), 0, 0.06);
    }
}
