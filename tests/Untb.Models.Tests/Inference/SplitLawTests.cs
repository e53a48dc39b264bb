using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using Untb.Models.Inference;

namespace Untb.Models.Tests;

public sealed class SplitLawTests
{
    [Theory]
    [InlineData(1, 0.5)]
    [InlineData(12, 0.2)]
    [InlineData(700, 0.9)]
    public void Two_samples_of_one_community_split_binomially(int total, double share)
    {
        var pValues = new SplitLaw(share, 1).TwoSidedPValues(total);
        var binomial = new Binomial(share, total);
        foreach (var later in Enumerable.Range(0, total + 1))
        {
            var tail = Math.Min(binomial.CumulativeDistribution(later), 1 - binomial.CumulativeDistribution(later - 1));
            Assert.Equal(Math.Min(1, 2 * tail), pValues(later), 1e-9);
        }
    }

    // Kendall's law of a family, from a log-series: P(n0, n1) is proportional to P(n1 | n0) / n0.
    [Theory]
    [InlineData(9, 1.0, 0.1)]
    [InlineData(30, 1.3, 0.4)]
    public void Few_events_follow_the_law_of_births_and_deaths(int total, double growth, double dispersion)
    {
        var family = (1 + growth) * (1 + dispersion) / 2;
        double Joint(int earlier, int later)
        {
            double Families(int count) =>
                SpecialFunctions.Binomial(later - 1, count - 1)
                * Math.Pow(1 / family, count)
                * Math.Pow(1 - (1 / family), later - count);
            if (earlier == 0)
            {
                return Math.Pow(1 - (1 / family), later) / later;
            }

            var founders = new Binomial(growth / family, earlier);
            var counts = Enumerable.Range(1, Math.Min(earlier, later));
            return (later == 0 ? founders.Probability(0) : counts.Sum(k => founders.Probability(k) * Families(k)))
                / earlier;
        }

        var weights = Enumerable.Range(0, total + 1).ToDictionary(later => (double)later, at => Joint(total - at, at));
        var sampler = new SplitLaw(growth / (1 + growth), dispersion).Sampler(total);
        Statistics.AssertFollows(
            weights.ToDictionary(each => each.Key, each => each.Value / weights.Values.Sum()),
            Statistics.Draw(20_000, sampler.Draw)
        );
    }

    [Theory]
    [InlineData(2000, 0.1)]
    [InlineData(3000, 5)]
    [InlineData(4_000_000_000, 30)]
    public void A_common_species_varies_by_the_dispersion(long total, double dispersion)
    {
        const double Share = 0.48;
        var draws = Statistics.Draw(10_000, new SplitLaw(Share, dispersion).Sampler(total).Draw);
        Statistics.AssertMean(total * Share, draws);
        Statistics.AssertMean(
            dispersion,
            draws.Select(later => Math.Pow(later - (total * Share), 2) / (total * Share * (1 - Share)))
        );
    }

    [Fact]
    public void Turnover_at_a_constant_size_is_the_generations_that_passed()
    {
        var law = SplitLaw.OfTurnover(growth: 1, survival: Math.Exp(-0.3));
        Assert.Equal((0.5, 0.3), (law.Share, Math.Round(law.Dispersion, 9)));
    }

    [Fact]
    public void Turnover_by_deaths_alone_is_binomial()
    {
        // The variance of the survivors is n p (1 - p), and a dispersion is that over n p (1 + p).
        Assert.Equal(0.3 / 1.7, SplitLaw.OfTurnover(growth: 0.7, survival: 0.7).Dispersion, 1e-12);
    }
}
