using MathNet.Numerics.Statistics;
using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Steps.Models;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Likelihood;

/// <summary>Sets the estimates of θ and m beside the true values, where the communities were drawn at those.</summary>
internal static class EtienneBias
{
    private const int LeastReplicates = 10;

    /// <summary>The θ and m of a cell whose samples follow Etienne's formula at known values; null otherwise.</summary>
    public static (double Theta, double M)? TruthOf(CellSettings cell)
    {
        var model = cell.Components.FirstOrDefault(each => each.Key is NeutralModel).Value;
        var pool = cell.Components.GetValueOrDefault(LogSeriesPool.BuiltIn);
        if (model is null || pool is null || cell.Preparations.Count > 0 || cell.Shape.Samples > 1)
        {
            return null;
        }

        var isKnown = !model.IsFit(ModelKeys.M) && !pool.IsFit(LogSeriesPool.Theta) && !pool.Has(LogSeriesPool.Size);
        return isKnown ? (pool.Get(LogSeriesPool.Theta), model.Get(ModelKeys.M)) : null;
    }

    public static string? Headline(Results results)
    {
        if (!results.Cells.All(cell => TruthOf(cell) is not null) || results.Find(EtienneStep.Fit.Name) is not { } fits)
        {
            return null;
        }

        var cells = Status.Estimated(fits).Rows.GroupBy(results.CellKey).Select(cell => cell.ToList()).ToList();
        if (cells.Count == 0 || cells.Exists(cell => cell.Count < LeastReplicates))
        {
            return null;
        }

        (double Theta, double M) Truth(List<Row> cell) => TruthOf(results.CellOf(cell[0]))!.Value;
        if (cells is [var only])
        {
            return $"{About(only, "theta_hat", "θ", Truth(only).Theta)} {About(only, "m_hat", "m", Truth(only).M)}";
        }

        var thetas = cells.Select(cell => ValuesOf(cell, "theta_hat").Median() / Truth(cell).Theta);
        var ms = cells.Select(cell => ValuesOf(cell, "m_hat").Median() / Truth(cell).M);
        return $"Over the cells of the grid, the median estimate is {Ratios(thetas)} times the true θ, "
            + $"and {Ratios(ms)} times the true m.";
    }

    private static List<double> ValuesOf(List<Row> cell, string column) => cell.ConvertAll(row => row[column].Real);

    private static string Ratios(IEnumerable<double> ratios) =>
        Prose.Range(ratios.Select(ratio => double.IsFinite(ratio) ? double.Parse($"{ratio:g3}") : ratio));

    private static string About(List<Row> cell, string column, string symbol, double truth)
    {
        var values = ValuesOf(cell, column);
        var lead = $"Against the true {symbol} = {Prose.Number(truth)}, the median estimate is "
            + Prose.Number(values.Median());
        var mean = Estimate.Of(values);
        if (!double.IsFinite(mean.Mean))
        {
            return $"{lead}, and {values.Count(double.IsInfinity):n0} are infinite.";
        }

        var bias = mean.Mean - truth;
        var error = Prose.Number(Prose.Roughly(mean.StandardError));
        var finding = Math.Abs(bias) > 2 * mean.StandardError
            ? $"a bias of {bias / truth:+0.#%;−0.#%}"
            : "which is within simulation noise of the truth";
        return $"{lead} and the mean {Prose.Number(mean.Mean)} (standard error {error}), {finding}.";
    }
}
