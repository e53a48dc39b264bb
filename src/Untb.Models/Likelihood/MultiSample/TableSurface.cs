using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>
/// A table's log-likelihood in the coordinates of the search: −ln m for each group, and then ln θ. In −ln m the edge
/// I = ∞ is the ordinary point 0, and the likelihood is nearly a parabola.
/// </summary>
internal sealed class TableSurface
{
    private const double LeastImmigrants = 1e-8;

    private readonly GroupedTable _table;
    private readonly IParallelLoop _loop;

    // J − 1, for the mean J of each group.
    private readonly double[] _residents;

    public TableSurface(GroupedTable table, IParallelLoop loop)
    {
        _table = table;
        _loop = loop;
        _residents = [.. Enumerable.Range(0, table.GroupCount).Select(group => table.SizesOf(group).Average() - 1)];
        var ofGroups = _residents.Select(residents => new Interval(0, Math.Log(residents / LeastImmigrants)));
        Climb = new NewtonClimb(Evaluate, [.. ofGroups, LogThetas]);
    }

    /// <summary>The search's range of ln θ. Its top stands for θ = ∞.</summary>
    public static Interval LogThetas { get; } = new(Math.Log(1e-8), Math.Log(1e11));

    public NewtonClimb Climb { get; }

    public int ThetaIndex => _table.GroupCount;

    public static double Theta(double logTheta) =>
        logTheta == LogThetas.High ? double.PositiveInfinity : Math.Exp(logTheta);

    public double Immigrants(int group, double coordinate) =>
        coordinate == Climb.Bounds[group].High ? 0 : _residents[group] / Precise.ExpM1(coordinate);

    /// <summary>The place where every group has the same I.</summary>
    public double[] Place(double theta, double immigrants) =>
        [.. _residents.Select(residents => Precise.Log1P(residents / immigrants)), Math.Log(theta)];

    private NewtonClimb.Point Evaluate(double[] at)
    {
        double[] epsilons = [.. _residents.Select((residents, group) => Precise.ExpM1(at[group]) / residents)];
        var contour = new TableContour(_table, Math.Exp(at[ThetaIndex]), epsilons, _loop);
        var derivatives = TableDerivatives.Of(contour, _loop);
        var gradient = derivatives.Gradient;
        var hessian = derivatives.Hessian;

        // By the chain rule, where the first and second derivatives of ε are equal.
        double[] slopes = [.. _residents.Select((residents, group) => Math.Exp(at[group]) / residents), 1];
        for (var row = 0; row < at.Length; row++)
        {
            gradient[row] *= slopes[row];
            for (var column = 0; column < at.Length; column++)
            {
                hessian[row, column] *= slopes[row] * slopes[column];
            }

            hessian[row, row] += row == ThetaIndex ? 0 : gradient[row];
        }

        return new NewtonClimb.Point(at, contour.LogLikelihood, gradient, hessian);
    }
}
