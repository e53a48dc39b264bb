using Untb.Models.Communities;
using Untb.Models.Distributions;
using Untb.Models.Likelihood;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

/// <summary>Expected values are those of R's untb 1.7-7, which are good to 1e-4.</summary>
public class SaundersTests
{
    private const double R = 1e-4;

    [Fact]
    public void Theta_its_support_interval_and_alpha_follow_from_the_Saunders_totals()
    {
        AssertClose(31.3589395, Ewens.FitTheta(8419, 176), 1e-7);
        AssertClose(26.45022468, Ewens.SupportInterval(8419, 176).Low, R);
        AssertClose(36.90998623, Ewens.SupportInterval(8419, 176).High, R);
        AssertClose(31.46784529, 8419 / LogSeries.Fit(176, 8419).Odds, 1e-8);
    }

    [SharedFact]
    public void The_Saunders_counts_are_described_as_R_does()
    {
        var saunders = SharedCensus.Read("saunders.csv");
        AssertClose(-185.7492323, Ewens.LogLikelihood(saunders, 30), 1e-8);
        AssertClose(0.957335667, Diversity.Simpson(saunders), 1e-8);
        AssertClose(0.9572219557, Diversity.Simpson(saunders, withReplacement: true), 1e-8);
        Assert.Equal([42, 14, 21, 22, 13, 20, 15, 11, 18], Octaves.Count(saunders, classes: 9));
        Assert.Equal([21, 28, 23, 25, 15, 20, 15, 11, 11, 5, 1, 1], Octaves.Count(saunders, splitBoundaries: true));
    }
}
