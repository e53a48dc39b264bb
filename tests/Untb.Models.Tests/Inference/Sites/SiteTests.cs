using Untb.Models.Communities;
using Untb.Models.Distributions;
using Untb.Models.Dynamics;
using Untb.Models.Inference;
using Untb.Models.Predictions;

namespace Untb.Models.Tests;

/// <summary>The joint test, Sloan's model and the flags.</summary>
public class SiteTests
{
    [Fact]
    public void Turnover_and_the_first_axis_have_their_values_by_hand()
    {
        // Within the samples 1/2 and 1/3 of pairs match, and between them 1/2.
        Assert.Equal((5 / 12.0 - 0.5) / 0.5, SiteContrasts.Turnover(Tables.Parse("3 1 / 2 2 / 0 0")), 1e-12);

        // Two kinds of sample lie on a line, and three that share nothing at the corners of a regular triangle.
        Assert.Equal(1, SiteContrasts.FirstAxis(Tables.Parse("3 1 / 6 2 / 0 0 / 1 5")), 1e-12);
        Assert.Equal(0.5, SiteContrasts.FirstAxis(Tables.Parse("4 0 0 / 0 2 0 / 0 0 9")), 1e-12);
    }

    [Fact]
    public void Sloans_curve_and_band_have_their_closed_forms()
    {
        // Beta(1, 9) passes x with chance (1 − x)⁹, and Wilson's interval of 5 in 10 is 0.2366 to 0.7634.
        var sloan = new Sloan(Samples: 10, DetectionLimit: 0.01);
        Assert.Equal(Math.Pow(0.99, 9), sloan.Frequency(share: 0.1, nm: 10), 1e-12);
        Assert.Equal(0.2366, sloan.Band(0.5).Low, 1e-4);
        Assert.Equal(0.7634, sloan.Band(0.5).High, 1e-4);
        Assert.Equal(OccupancyClass.Within, sloan.Classify(new SloanTaxon(Share: 0.9, Frequency: 1), nm: 1000));

        double[] shares = [0.001, 0.004, 0.02, 0.1];
        Statistics.AssertClose(37, sloan.FitNm(shares.Select(p => new SloanTaxon(p, sloan.Frequency(p, 37)))), 1e-6);
        Assert.Equal(double.NaN, sloan.FitNm([new SloanTaxon(0.5, 1), new SloanTaxon(0.5, 1)]));
    }

    [Fact]
    public void Rarefying_is_hypergeometric_and_empties_a_small_sample()
    {
        var table = Tables.Parse("2 1 2 / 1 0 0");
        var draws = Statistics.Draw(5000, random => Rarefying.To(table, 2, random));
        Assert.All(draws, drawn => Assert.Equal([2, 0], drawn.Sizes));
        var law = new Dictionary<long, double> { [0] = 0.3, [1] = 0.6, [2] = 0.1 };
        Statistics.AssertFollows(law, draws.ConvertAll(drawn => drawn.Total(2)));
    }

    [Fact]
    public void The_neutral_model_is_scored_by_its_own_expectation()
    {
        // Three individuals at θ = 1 have 1, 1/2 and 1/3 species of each abundance.
        var cumulative = new NeutralCumulative(new NeutralPrediction(Size: 3, Theta: 1));
        Assert.Equal(9 / 11.0, cumulative.At(2), 1e-12);
        Assert.Equal(6 / 11.0, cumulative.At(1), 1e-12);

        // A true model's score is about χ² with 10 degrees of freedom; fitting from ungrouped counts adds up to 2.
        var scores = Statistics.Draw(60, random =>
        {
            var counts = NeutralSampler.Sample(50, 0.05, 5000, random).Abundances.ToArray();
            return FitScore.OfNeutral(new Survey([.. counts.Select(count => (double)count)]), 5).Test!.Value.Score;
        });
        Statistics.AssertMean(10, scores, expectedError: 0.3);
    }
}
