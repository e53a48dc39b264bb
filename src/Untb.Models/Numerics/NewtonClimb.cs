using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Untb.Models.Numerics;

/// <summary>
/// Newton's method for the nearest peak of a log-likelihood within bounds. Math.NET's has no bounds, and stops on the
/// gradient, which the rounding noise of a large table never allows.
/// </summary>
/// <param name="evaluate">The function with its derivatives.</param>
/// <param name="bounds">Each coordinate's range. A step of 1 should be a large one in each.</param>
internal sealed class NewtonClimb(Func<double[], NewtonClimb.Point> evaluate, IReadOnlyList<Interval> bounds)
{
    private const double LongestStep = 2;
    private const int MostSteps = 200;
    private const int MostHalvings = 12;

    public IReadOnlyList<Interval> Bounds => bounds;

    /// <summary>Climbs until Newton's method promises to gain less than the tolerance.</summary>
    /// <param name="start">Where to begin.</param>
    /// <param name="tolerance">In units of log-likelihood.</param>
    /// <param name="held">A coordinate that stays as it is.</param>
    /// <param name="isKnown">Ends the climb early, at a place from which it is known where it leads.</param>
    public Point From(double[] start, double tolerance, int? held = null, Func<double[], bool>? isKnown = null)
    {
        var point = evaluate(Within(start));
        for (var steps = 0; steps < MostSteps; steps++)
        {
            var step = Direction(point, held);
            var promised = Vectors.Dot(step, point.Gradient) / 2;
            if (!(promised > tolerance) || isKnown?.Invoke(Moved(point, step, 1)) == true)
            {
                break;
            }

            if (Advance(point, step) is not { } higher)
            {
                break;
            }

            point = higher;
        }

        return point;
    }

    /// <summary>The inverse of −H among the coordinates that no bound holds, with zeros for the others.</summary>
    public Matrix<double> Covariance(Point peak)
    {
        var free = Free(peak, held: null);
        var covariance = Matrix<double>.Build.Dense(bounds.Count, bounds.Count);
        if (free.Count == 0)
        {
            return covariance;
        }

        var inverse = Factorise(peak, free).Solve(Matrix<double>.Build.DenseIdentity(free.Count));
        foreach (var (row, column, value) in inverse.EnumerateIndexed())
        {
            covariance[free[row], free[column]] = value;
        }

        return covariance;
    }

    // Where the surface is not concave, a ridge is added until it is (Levenberg and Marquardt).
    private static Cholesky<double> Factorise(Point point, List<int> free)
    {
        var information = Matrix<double>.Build.Dense(free.Count, free.Count, (row, column) =>
            -point.Hessian[free[row], free[column]]
        );
        var scale = Matrix<double>.Build.DenseOfDiagonalVector(information.Diagonal().PointwiseAbs() + 1e-9);
        for (var ridge = 0.0; ridge < 1e30; ridge = Math.Max(1e-3, 4 * ridge))
        {
            try
            {
                return (information + ridge * scale).Cholesky();
            }
            catch (ArgumentException)
            {
                // It is not yet positive definite.
            }
        }

        throw new ArithmeticException("The log-likelihood's curvature is not a number.");
    }

    private List<int> Free(Point point, int? held) =>
        [.. Enumerable.Range(0, bounds.Count).Where(index => index != held && !Blocks(point, index, point.Gradient))];

    private bool Blocks(Point point, int index, double[] direction) =>
        point.At[index] == (direction[index] < 0 ? bounds[index].Low : bounds[index].High);

    private double[] Direction(Point point, int? held)
    {
        var free = Free(point, held);
        while (free.Count > 0)
        {
            var gradient = Vector<double>.Build.Dense(free.Count, index => point.Gradient[free[index]]);
            var step = new double[bounds.Count];
            foreach (var (index, value) in Factorise(point, free).Solve(gradient).EnumerateIndexed())
            {
                step[free[index]] = value;
            }

            if (free.RemoveAll(index => Blocks(point, index, step)) == 0)
            {
                return step;
            }
        }

        return new double[bounds.Count];
    }

    private Point? Advance(Point point, double[] step)
    {
        var share = Math.Min(1, LongestStep / step.Max(Math.Abs));
        for (var halvings = 0; halvings < MostHalvings; halvings++)
        {
            var next = evaluate(Moved(point, step, share));
            if (next.Value > point.Value)
            {
                return next;
            }

            // A gain this small is lost in the rounding of the sum.
            if (share * Vectors.Dot(step, point.Gradient) < 1e-12 * Math.Abs(point.Value))
            {
                break;
            }

            share /= 2;
        }

        return null;
    }

    private double[] Moved(Point point, double[] step, double share) =>
        Within(point.At.Zip(step, (at, by) => at + share * by));

    private double[] Within(IEnumerable<double> at) =>
        [.. at.Zip(bounds, (value, range) => Math.Clamp(value, range.Low, range.High))];

    /// <summary>The function at one place.</summary>
    public sealed record Point(double[] At, double Value, double[] Gradient, double[,] Hessian);
}
