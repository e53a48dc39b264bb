using Untb.Models.Communities;
using Untb.Models.Likelihood;
using Untb.Models.Numerics;

namespace Untb.Models.Inference;

/// <summary>The joint posterior of θ and m, on a grid that covers all but a negligible part of it.</summary>
public sealed class EtiennePosterior
{
    private const double NegligibleDepth = 16;

    private readonly ParameterBox _box;
    private readonly int _cells;

    /// <summary>Computes it for a sample that allows an estimate.</summary>
    /// <param name="community">The sample.</param>
    /// <param name="prior">The priors' ranges. They are independent, and that of θ is uniform in ln θ.</param>
    /// <param name="uniformM">Whether the prior of m is uniform in m, rather than in ln m.</param>
    /// <param name="cells">The grid's cells each way.</param>
    /// <param name="loop">The cores to use.</param>
    public EtiennePosterior(
        Community community,
        ParameterBox prior,
        bool uniformM,
        int cells = 120,
        IParallelLoop? loop = null
    )
    {
        static Interval Overlap(Interval one, Interval other) =>
            new(Math.Max(one.Low, other.Low), Math.Min(one.High, other.High));
        var (fit, likely) = (Etienne.Fit(community), EtienneProfile.Intervals(community, NegligibleDepth));

        // A prior that excludes the peak puts its mass where the likelihood alone would not.
        var holdsPeak =
            fit.Theta >= prior.Theta.Low
            && fit.Theta <= prior.Theta.High
            && fit.M >= prior.M.Low
            && fit.M <= prior.M.High;
        (_box, _cells) = (
            holdsPeak ? new(Overlap(prior.Theta, likely.Theta), Overlap(prior.M, likely.M)) : prior,
            cells
        );
        var logs = new LikelihoodGrid(community, _box, cells, loop)
            .Cells.Select(cell => (cell.Theta, cell.M, Log: cell.LogLikelihood + (uniformM ? Math.Log(cell.M) : 0)))
            .ToList();
        var top = logs.Max(cell => cell.Log);
        var logTotal = top + Math.Log(logs.Sum(cell => Math.Exp(cell.Log - top)));
        Cells = [.. logs.Select(cell => (cell.Theta, cell.M, cell.Log - logTotal))];
    }

    /// <summary>Each cell's centre and the logarithm of its probability, m changing fastest.</summary>
    public IReadOnlyList<(double Theta, double M, double LogProbability)> Cells { get; }

    /// <summary>A quantile of θ's marginal posterior.</summary>
    public double ThetaQuantile(double p) => _box.Theta.InLogs(Quantile(index => index / _cells, p));

    /// <summary>A quantile of m's marginal posterior.</summary>
    public double MQuantile(double p) => _box.M.InLogs(Quantile(index => index % _cells, p));

    private double Quantile(Func<int, int> stripOf, double p)
    {
        var strips = new double[_cells];
        foreach (var (index, cell) in Cells.Index())
        {
            strips[stripOf(index)] += Math.Exp(cell.LogProbability);
        }

        var strip = 0;
        for (; strip < _cells - 1 && p > strips[strip]; strip++)
        {
            p -= strips[strip];
        }

        return (strip + Math.Min(1, p / strips[strip])) / _cells;
    }
}
