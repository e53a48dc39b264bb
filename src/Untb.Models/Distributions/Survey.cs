using Untb.Models.Communities;

namespace Untb.Models.Distributions;

/// <summary>
/// Abundances that may be counts, densities or percentages. Each stands for a number of units, and the classes of
/// abundance are one unit wide, centred on whole numbers of units.
/// </summary>
public sealed class Survey
{
    /// <summary>Takes one amount, above 0, for each species.</summary>
    /// <param name="amounts">The amounts; at least one.</param>
    /// <param name="unit">
    /// What one individual amounts to; by default 1 for whole amounts, and otherwise the least of them.
    /// </param>
    public Survey(IReadOnlyList<double> amounts, double? unit = null)
    {
        var areWhole = amounts.All(double.IsInteger);
        Amounts = amounts;
        Unit = unit ?? (areWhole ? 1 : amounts.Min());
        Classes =
        [
            .. amounts.Select(amount => Math.Max(1, Math.Round(amount / Unit, MidpointRounding.AwayFromZero))).Order(),
        ];
        Counts =
            Unit == 1 && areWhole && amounts.Sum() <= int.MaxValue
                ? new Community([.. amounts.Select(amount => (int)amount)])
                : null;
    }

    /// <summary>The amounts.</summary>
    public IReadOnlyList<double> Amounts { get; }

    /// <summary>What one individual amounts to.</summary>
    public double Unit { get; }

    /// <summary>The amounts as counts, or null if they are not.</summary>
    public Community? Counts { get; }

    /// <summary>The sum of the amounts, in units.</summary>
    public double Individuals => Amounts.Sum() / Unit;

    /// <summary>The upper edge of the lowest class that holds a species, and the share of species in it.</summary>
    public (double Edge, double Share) LowestClass =>
        ((Classes[0] + 0.5) * Unit, (double)Classes.Count(each => each == Classes[0]) / Classes.Count);

    /// <summary>Each species' class, ascending.</summary>
    internal IReadOnlyList<double> Classes { get; }

    /// <summary>The species in each of Preston's octaves of units, beside those that a fit expects.</summary>
    /// <param name="cumulative">The fitted chance of a class at or below a number of units.</param>
    public IEnumerable<(int Observed, double Expected)> Octaves(Func<double, double> cumulative)
    {
        for (double below = 0, edge = 1; below < Classes[^1]; (below, edge) = (edge, 2 * edge))
        {
            var share = cumulative(edge) - (below == 0 ? 0 : cumulative(below));
            yield return (Classes.Count(each => each > below && each <= edge), Classes.Count * share);
        }
    }

    /// <summary>The log-series of the amounts in units, or null if no species has more than one.</summary>
    public LogSeries? FitLogSeries() =>
        Individuals > Amounts.Count * (1 + 1e-12) ? LogSeries.Fit(Amounts.Count, Individuals) : null;

    /// <summary>The logistic-J fitted the paper's way; null if none fits.</summary>
    public LogisticJ? FitLogisticJ() =>
        LogisticJ.FitLowestClass(Amounts.Average(), LowestClass.Edge, LowestClass.Share);
}
