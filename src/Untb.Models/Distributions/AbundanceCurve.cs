using MathNet.Numerics.Distributions;
using Untb.Models.Numerics;

namespace Untb.Models.Distributions;

/// <summary>A law of species abundance, with the abundances at which to tabulate it.</summary>
internal sealed class AbundanceCurve
{
    private const int Intervals = 200;

    private readonly Func<double, double> _density;
    private readonly Func<double, double> _quantile;
    private readonly Interval _range;
    private readonly bool _isDiscrete;

    private AbundanceCurve(Func<double, double> density, Func<double, double> quantile, Interval range, bool isDiscrete)
    {
        _density = density;
        _quantile = quantile;
        _range = range;
        _isDiscrete = isDiscrete;
    }

    /// <summary>The logistic-J, from ε to Δ.</summary>
    public static AbundanceCurve OfLogisticJ(double epsilon, double outerLimit)
    {
        var law = new LogisticJ(epsilon, outerLimit);
        return new(law.Density, law.Quantile, new Interval(epsilon, outerLimit), isDiscrete: false);
    }

    /// <summary>The log-series with Fisher's x, over all but the commonest 1% of species.</summary>
    public static AbundanceCurve OfLogSeries(double x)
    {
        var law = new LogSeries(x / (1 - x));
        var range = new Interval(1, law.Quantile(0.99));
        return new(abundance => Math.Exp(law.LogProbability(abundance)), law.Quantile, range, isDiscrete: true);
    }

    /// <summary>The lognormal, over all but the rarest 0.01% and the commonest 5% of species.</summary>
    public static AbundanceCurve OfLognormal(double mu, double sigma)
    {
        var law = new LogNormal(mu, sigma);
        var range = new Interval(law.InverseCumulativeDistribution(1e-4), law.InverseCumulativeDistribution(0.95));
        return new(law.Density, law.InverseCumulativeDistribution, range, isDiscrete: false);
    }

    /// <summary>Abundances evenly spaced on a logarithmic scale; whole ones for a discrete law.</summary>
    public IEnumerable<double> Abundances()
    {
        var spaced = Enumerable.Range(0, Intervals + 1).Select(index => _range.InLogs((double)index / Intervals));
        return _isDiscrete ? spaced.Select(abundance => Math.Round(abundance)).Distinct() : spaced;
    }

    /// <summary>The species for each unit of abundance, in a community of so many.</summary>
    public double SpeciesAt(double abundance, int richness) => richness * _density(abundance);

    /// <summary>The abundance of one of so many species at evenly spaced quantiles, from 1 for the rarest.</summary>
    public double IdealAbundance(int place, int richness) => _quantile((place - 0.5) / richness);
}
