namespace Untb.Models.Numerics;

/// <summary>
/// One-dimensional searches that stop on the argument alone. Math.NET's also want the function's value within the
/// tolerance, which the rounding noise of a large log-likelihood never allows.
/// </summary>
internal static class Roots
{
    /// <summary>A root between two points where the function differs in sign, by false position (Illinois).</summary>
    public static double Between(Func<double, double> function, double one, double other, double tolerance = 1e-11)
    {
        double atOne = function(one),
            atOther = function(other);
        for (var round = 0; Math.Abs(one - other) > tolerance && atOther != 0 && round < 300; round++)
        {
            var share = atOne / (atOne - atOther);

            // Every fifth round bisects, so the bracket always shrinks.
            var canInterpolate = share is >= 0 and <= 1 && round % 5 < 4 && double.IsFinite(atOther);
            var next = Precise.Lerp(one, other, canInterpolate ? share : 0.5);
            var atNext = function(next);
            if ((atNext < 0) != (atOther < 0))
            {
                (one, atOne) = (other, atOther);
            }
            else
            {
                atOne /= 2;
            }

            (other, atOther) = (next, atNext);
        }

        return other;
    }

    /// <summary>
    /// The least whole number above <paramref name="after"/> at which a rising function reaches a level.
    /// </summary>
    public static double FirstReaching(Func<double, double> rising, double after, double level)
    {
        var enough = after + 1;
        for (var stride = 2.0; rising(enough) < level && double.IsFinite(enough); stride *= 2)
        {
            (after, enough) = (enough, enough + stride);
        }

        while (true)
        {
            var middle = Math.Floor((after + enough) / 2);
            if (!(middle > after && middle < enough))
            {
                return enough;
            }

            if (rising(middle) >= level)
            {
                enough = middle;
            }
            else
            {
                after = middle;
            }
        }
    }

    /// <summary>
    /// The nearest top of a smooth function, to about 10⁻⁸ in height, by parabolas through three points.
    /// </summary>
    /// <param name="function">A log-likelihood.</param>
    /// <param name="start">Where to begin.</param>
    /// <param name="range">Where to stay. A step of 1 should be a large one.</param>
    /// <param name="spacing">That of the three points.</param>
    public static (double At, double Height) PeakNear(
        Func<double, double> function,
        double start,
        Interval range,
        double spacing
    )
    {
        var (at, height) = (start, function(start));
        for (var round = 0; round < 60; round++)
        {
            var (below, above) = (function(at - spacing), function(at + spacing));
            var (slope, bend) = ((above - below) / (2 * spacing), ((2 * height) - above - below) / (spacing * spacing));
            var step = bend > Math.Abs(slope) ? slope / bend : Math.Sign(slope);
            step = Math.Clamp(at + step, range.Low, range.High) - at;
            var next = height;
            while (step * slope > 1e-8 && (next = function(at + step)) <= height)
            {
                step /= 4;
            }

            if (next <= height)
            {
                break;
            }

            (at, height) = (at + step, next);

            // What is left after so short a step is of the order of its square.
            if (Math.Abs(step) < spacing / 4)
            {
                break;
            }
        }

        return (at, height);
    }

    /// <summary>The top of a function with one peak between two points, by golden section.</summary>
    public static double Peak(Func<double, double> function, double low, double high, double tolerance = 1e-7)
    {
        const double Golden = 0.381966011250105;
        var best = Precise.Lerp(low, high, Golden);
        var atBest = function(best);
        while (Math.Abs(high - low) > tolerance)
        {
            // The trial always lies on the side named high, which is the wider one.
            var trial = Precise.Lerp(best, high, Golden);
            var atTrial = function(trial);
            if (atTrial > atBest)
            {
                low = best;
                (best, atBest) = (trial, atTrial);
            }
            else
            {
                high = low;
                low = trial;
            }
        }

        return best;
    }
}
