using MathNet.Numerics.Statistics;

namespace Untb.Models.Inference;

/// <summary>
/// How much more the common species change than the rarer ones lead us to expect, in neutral standard deviations.
/// </summary>
internal sealed class CommonExcess : SeriesStatistic
{
    private readonly (double Intercept, double Slope)[] _expected;
    private readonly double _spread;
    private readonly double _widening;
    private readonly double _skewness;

    public CommonExcess(IEnumerable<CensusPair> pairs, Bootstrap bootstrap)
        : base([.. pairs.Select(pair => (pair, pair.FittedLaw))], bootstrap)
    {
        var pilot = Array.ConvertAll(FirstScores, scores => scores[..Pilot]);
        _expected = Array.ConvertAll(pilot, Regression);
        var byPair = pilot.Select((scores, pair) => Array.ConvertAll(scores, each => Residual(pair, each))).ToList();
        var sums = Enumerable.Range(0, Pilot).Select(replicate => byPair.Sum(own => own[replicate])).ToList();
        _spread = Math.Max(1e-6, sums.RootMeanSquare());
        _skewness = Math.Max(0, sums.Average(sum => Math.Pow(sum / _spread, 3)));
        _widening = Widening(byPair.ConvertAll(own => own.RootMeanSquare()));
    }

    // Replicates draw the pairs independently, which leaves their sum too narrow and too symmetric. The series is
    // brought to their width, and they to its skewness, by the first term of Cornish and Fisher's expansion.
    protected override double Combine(Func<int, CensusPair.Score> scoreOf, bool isReplicate)
    {
        var sum = Enumerable.Range(0, Pairs.Count).Sum(pair => Residual(pair, scoreOf(pair))) / _spread;
        return isReplicate ? sum + ((_widening - 1) * _skewness * ((sum * sum) - 1) / 6) : sum / _widening;
    }

    // The excess on the dispersion. Comparing at the observed dispersion removes the error of having fitted it.
    private static (double Intercept, double Slope) Regression(CensusPair.Score[] scores)
    {
        var roots = Array.ConvertAll(scores, score => Math.Sqrt(score.Dispersion));
        var excesses = Array.ConvertAll(scores, score => score.Excess);
        var slope = roots.Variance() > 1e-12 ? roots.Covariance(excesses) / roots.Variance() : 0;
        return (excesses.Mean() - (slope * roots.Mean()), slope);
    }

    private double Residual(int pair, CensusPair.Score score) =>
        score.Excess - _expected[pair].Intercept - (_expected[pair].Slope * Math.Sqrt(score.Dispersion));

    // Pairs that overlap, or share a census, have correlated changes. Their squares then have its square.
    private double Widening(List<double> spreads)
    {
        var covariance = 0.0;
        foreach (var (one, (pair, _)) in Pairs.Index())
        {
            foreach (var (other, (earlier, _)) in Pairs.Take(one).Index())
            {
                if (pair.From <= earlier.To && earlier.From <= pair.To)
                {
                    covariance += Math.Pow(pair.CorrelationOfChanges(earlier), 2) * spreads[one] * spreads[other];
                }
            }
        }

        return Math.Sqrt(1 + (2 * covariance / Math.Max(1e-12, spreads.Sum(spread => spread * spread))));
    }
}
