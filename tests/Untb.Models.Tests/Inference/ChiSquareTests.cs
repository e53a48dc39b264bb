using Untb.Models.Distributions;
using Untb.Models.Inference;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

public class ChiSquareTests
{
    // Equal tail probabilities in standard tables; the last is from 50-digit arithmetic.
    [Theory]
    [InlineData(11.0705, 5, 18.3070)]
    [InlineData(5.34812, 6, 9.34182)]
    [InlineData(0.114832, 3, 2.55821)]
    [InlineData(3000, 4, 3037.62687)]
    public void Scores_convert_exactly_to_ten_degrees_of_freedom(double statistic, int degrees, double score) =>
        AssertClose(score, new ChiSquare(statistic, degrees).Score, 1e-5);

    [Fact]
    public void Classes_are_pooled_until_each_expects_five()
    {
        // 20 species spread evenly over 1 to 10 expect 2 a class, so the pools are 1–3, 4–6 and 7 up: 6, 6 and 8.
        var survey = new Survey([.. Enumerable.Repeat(1.0, 9), 4, 5, 6, .. Enumerable.Repeat(50.0, 8)]);
        var test = ChiSquare.Test(survey, units => Math.Min(1, units / 10), parameters: 1);
        Assert.Equal(1, test.Degrees);
        Assert.Equal(3, test.Statistic, 1e-9);
    }

    [Fact]
    public void A_true_distribution_scores_ten_on_average() => AssertMean(10, Draw(1000, random =>
            {
                var law = new LogSeries(60);
                return ChiSquare
                    .Test(
                        new Survey([.. Enumerable.Range(0, 150).Select(_ => (double)law.Sample(random))]),
                        law.Cumulative,
                        parameters: 0
                    )
                    .Score;
            }));
}
