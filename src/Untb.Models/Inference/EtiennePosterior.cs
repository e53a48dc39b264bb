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
        _box = BoxToCover(community, prior);
        _cells = cells;
        var grid = new LikelihoodGrid(community, _box, cells, loop).Cells.ToList();

        // The cells are equal in ln m, so a prior that is uniform in m weighs each by its m.
        var logWeights = grid.ConvertAll(cell => cell.LogLikelihood + (uniformM ? Math.Log(cell.M) : 0));
        var top = logWeights.Max();
        var logTotal = top + Math.Log(logWeights.Sum(logWeight => Math.Exp(logWeight - top)));
        Cells = [.. grid.Select((cell, index) => (cell.Theta, cell.M, logWeights[index] - logTotal))];
    }

    /// <summary>Each cell's centre and the logarithm of its probability, m changing fastest.</summary>
    public IReadOnlyList<(double Theta, double M, double LogProbability)> Cells { get; }

    /// <summary>A quantile of θ's marginal posterior.</summary>
    public double ThetaQuantile(double p) => _box.Theta.InLogs(Quantile(index => index / _cells, p));

    /// <summary>A quantile of m's marginal posterior.</summary>
    public double MQuantile(double p) => _box.M.InLogs(Quantile(index => index % _cells, p));

    private static ParameterBox BoxToCover(Community community, ParameterBox prior)
    {
        var fit = Etienne.Fit(community);
        var likely = EtienneProfile.Intervals(community, NegligibleDepth);

        // A prior that excludes the peak puts its mass where the likelihood alone would not.
        if (!Holds(prior.Theta, fit.Theta) || !Holds(prior.M, fit.M))
        {
            return prior;
        }

        return new ParameterBox(Overlap(prior.Theta, likely.Theta), Overlap(prior.M, likely.M));
    }

    private static bool Holds(Interval range, double value) => value >= range.Low && value <= range.High;

    private static Interval Overlap(Interval one, Interval other) =>
        new(Math.Max(one.Low, other.Low), Math.Min(one.High, other.High));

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
