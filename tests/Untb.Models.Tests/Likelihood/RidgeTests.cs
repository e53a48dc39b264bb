using MathNet.Numerics;
using Untb.Models.Communities;
using Untb.Models.Likelihood;
using Untb.Models.Tests.Reference;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

/// <summary>Each stage of docs/likelihood.md on its own, since a later stage can hide the slip of an earlier.</summary>
public class RidgeTests
{
    [Theory]
    [InlineData(5, 0.5)]
    [InlineData(32, 2)]
    [InlineData(33, 2)]
    [InlineData(200, 1)]
    [InlineData(700, 6)]
    [InlineData(700, 100)]
    public void A_polynomial_and_its_cumulants_match_the_direct_sum(int n, double w)
    {
        // terms[a] is T(n, a)/wᵃ.
        var terms = new double[n + 1];
        terms[1] = 1 / w;
        for (var row = 2; row <= n; row++)
        {
            for (var a = row; a > 1; a--)
            {
                terms[a] += terms[a - 1] / w * (a - 1) / (row - 1);
            }
        }

        var mean = terms.Select((term, a) => a * term).Sum() / terms.Sum();
        var variance = terms.Select((term, a) => (a - mean) * (a - mean) * term).Sum() / terms.Sum();
        var ancestry = new PolynomialProduct(Spectrum.Of(new Community(n))).CentreOn(w);
        Assert.Equal(Math.Log(terms.Sum()), ancestry.LogProduct, 1e-11);
        Assert.Equal(mean, ancestry.Mean, 1e-6 * (mean + variance));
        Assert.Equal(variance, ancestry.Variance, 1e-6 * (mean + variance));
    }

    // The difference errs by about 10⁻⁹ times the third derivative.
    [Theory]
    [InlineData(0.05)]
    [InlineData(0.3)]
    [InlineData(0.9)]
    public void The_exact_ridge_has_the_height_and_slope_of_the_plain_likelihood(double position)
    {
        var community = Samples.Parse("90 41 12 9 5 5 3 2 1 1");
        var contour = new Contour(Spectrum.Of(community));
        var plain = new PlainEtienne(community);
        double PlainHeight(double at)
        {
            var point = contour.Profile(at, 5);
            return plain.LogLikelihood(point.Theta, point.Immigrants / (point.Immigrants + community.Individuals - 1));
        }

        var ridge = contour.Profile(position, 5);
        Assert.Equal(PlainHeight(position), ridge.Height, 1e-8);
        AssertClose((PlainHeight(position + 1e-4) - PlainHeight(position - 1e-4)) / 2e-4, ridge.Slope, 1e-4);
    }

    [Theory]
    [InlineData("8 5 3 2 1 1")]
    [InlineData("90 41 12 9 5 5 3 2 1 1")]
    [InlineData("7 7 6 6 6 2")]
    public void The_edges_have_the_slope_of_the_exact_ridge_beside_them(string counts)
    {
        const double Gap = 1e-4;
        var sample = Spectrum.Of(Samples.Parse(counts));
        var ridge = Scan(sample);
        var contour = new Contour(sample);

        // A one-sided difference of second order. The exact slope itself cancels badly so near θ = ∞.
        double SlopeAt(RidgePoint edge, double step)
        {
            double Rise(int steps) => contour.Profile(edge.Position + steps * step, 10).Height - edge.Height;
            return (4 * Rise(1) - Rise(2)) / (2 * step);
        }

        AssertClose(SlopeAt(ridge[0], Gap), ridge[0].Slope, 1e-3);
        AssertClose(SlopeAt(ridge[^1], -Gap), ridge[^1].Slope, 1e-3);
    }

    // The benchmark `scan` does the same for 100,000 samples.
    [Fact]
    public void The_scan_stays_within_its_stated_error_and_leads_to_the_top() =>
        Assert.All(ScanAudit.Shapes, shape =>
        {
            var worst = Draw(200, random => ScanAudit.Of(shape, random)).Aggregate(ScanAudit.Worst);
            Assert.InRange(worst.HeightShare, 0, 1);
            Assert.InRange(worst.SlopeShare, 0, 1);
            Assert.InRange(worst.Shortfall, -1e-6, 1e-6);
        });

    // A bound that is too wide gives the right fit, but leaves all the work to the exact integral.
    [Fact]
    public void The_stated_error_is_small_in_a_rich_sample()
    {
        var sample = Spectrum.Of(new Community([.. Enumerable.Range(1, 300).Select(rank => 600 / rank)]));
        foreach (var point in Scan(sample)[1..^1])
        {
            Assert.InRange(point.Error, 1e-3, 0.05);
            Assert.InRange(point.SlopeError * point.Position * (1 - point.Position), 2e-3, 0.2);
        }
    }

    // The two peaks differ by 0.002, and the valley between them is 0.001 below the lesser.
    [Fact]
    public void A_peak_between_two_stations_that_slope_alike_is_found()
    {
        var community = Samples.Parse("921768 604759 250098 76133 56590 47332 38992 24957 3739 2614 2411 679 76");
        var peaks = Etienne.Maxima(community).Where(peak => peak.M < 1 && double.IsFinite(peak.Theta)).ToList();
        Assert.Equal(2, peaks.Count);
        foreach (var peak in peaks)
        {
            foreach (var angle in Generate.LinearSpaced(60, 0, Math.Tau))
            {
                var theta = peak.Theta * Math.Exp(0.01 * Math.Cos(angle));
                var m = peak.M * Math.Exp(0.05 * Math.Sin(angle));
                Assert.True(Etienne.LogLikelihood(community, theta, m) < peak.LogLikelihood);
            }
        }
    }

    [Fact]
    public void The_maxima_are_those_of_a_dense_exact_profile() =>
        Draw(60, random =>
        {
            var community = Samples.Any(random, 300);
            var sample = Spectrum.Of(community);
            if (sample.IsDegenerate)
            {
                Assert.Empty(Etienne.Maxima(community));
                return community;
            }

            var contour = new Contour(sample);
            var positions = Generate.LinearSpaced(100, 1e-5, 1 - 1e-5);
            var rises = positions.Select(position => contour.Profile(position, 10).Slope > 0).ToList();
            var insidePeaks = Enumerable.Range(1, rises.Count - 1).Count(index => rises[index - 1] && !rises[index]);
            var edgeIsPeak = !rises[0] || rises[^1];
            var maxima = Etienne.Maxima(community);
            Assert.Equal(insidePeaks + (edgeIsPeak ? 1 : 0), maxima.Count);
            Assert.Equal(maxima.OrderByDescending(peak => peak.LogLikelihood), maxima);
            return community;
        });

    [Fact]
    public void Screening_tells_a_height_just_below_the_maximum_from_one_just_above() =>
        Draw(100, random =>
        {
            var community = Samples.Any(random, 1000);
            var search = new PeakSearch();
            if (!search.Load(community.Abundances.ToArray()).IsDegenerate)
            {
                var top = Etienne.Fit(community).LogLikelihood;
                for (var station = 1; station < Ridge.Intervals; station += 4)
                {
                    Assert.True(search.Exceeds(top - 1e-6, (station, 10)));
                    Assert.False(search.Exceeds(top + 1e-6, (station, 10)));
                }
            }

            return community;
        });

    private static RidgePoint[] Scan(Spectrum sample)
    {
        var ridge = new RidgePoint[RidgeScan.Points];
        RidgeScan.Run(sample, ridge);
        return ridge;
    }
}
