using Untb.Models.Communities;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>Etienne's log-likelihood at the centres of equal cells in ln θ and ln m.</summary>
public sealed class LikelihoodGrid
{
    private readonly double[,] _heights;

    /// <summary>Evaluates it over a box, with so many cells each way.</summary>
    public LikelihoodGrid(Community community, ParameterBox box, int cells, IParallelLoop? loop = null)
    {
        double[] Centres(Interval range) =>
            [.. Enumerable.Range(0, cells).Select(index => range.InLogs((index + 0.5) / cells))];
        Thetas = Centres(box.Theta);
        Ms = Centres(box.M);
        _heights = new double[cells, cells];
        (loop ?? ParallelLoop.Sequential).For(cells, row =>
        {
            var surface = Etienne.Surface(community);
            for (var column = 0; column < cells; column++)
            {
                _heights[row, column] = surface(Thetas[row], Ms[column]);
            }
        });
    }

    /// <summary>The values of θ, ascending.</summary>
    public IReadOnlyList<double> Thetas { get; }

    /// <summary>The values of m, ascending.</summary>
    public IReadOnlyList<double> Ms { get; }

    /// <summary>Every cell, m changing fastest.</summary>
    public IEnumerable<(double Theta, double M, double LogLikelihood)> Cells =>
        Thetas.SelectMany((theta, row) => Ms.Select((m, column) => (theta, m, _heights[row, column])));
}
