using Untb.Models.Likelihood;

namespace Untb.Models.Inference;

/// <summary>What a <see cref="StatisticTest"/> has found of one sample.</summary>
internal sealed class StatisticResult(EtienneFit fit)
{
    // Two samples can have the same statistic on paper and differ in the last digits.
    private const double Tie = 1e-9;

    public EtienneFit Fit => fit;

    /// <summary>The sample's own statistic; NaN if it has none.</summary>
    public double Statistic { get; set; } = double.NaN;

    /// <summary>The statistics of the replicates that have one.</summary>
    public List<double> Replicates { get; } = [];

    /// <summary>The replicates drawn, with or without a statistic.</summary>
    public int Drawn { get; set; }

    public bool IsTested => !double.IsNaN(Statistic) && Replicates.Count > 0;

    /// <summary>A tie counts in both tails, and so for neutrality.</summary>
    public Tails Tails
    {
        get
        {
            var slack = double.IsFinite(Statistic) ? Tie * Math.Abs(Statistic) : 0;
            return new Tails(
                Replicates.Count(each => each <= Statistic + slack),
                Replicates.Count(each => each >= Statistic - slack)
            );
        }
    }

    /// <summary>The p-value, the sample counting as one of its replicates.</summary>
    /// <param name="alternative">The tail to count.</param>
    /// <param name="further">Replicates yet to be drawn, which are taken to lie outside that tail.</param>
    public double PValue(Alternative alternative, int further = 0)
    {
        var count = Replicates.Count + further;
        return alternative switch
        {
            _ when double.IsNaN(Statistic) || count == 0 => double.NaN,
            Alternative.Less => (1.0 + Tails.Lower) / (count + 1),
            Alternative.Greater => (1.0 + Tails.Upper) / (count + 1),
            _ => Tails.TwoSidedPValue(count),
        };
    }
}
