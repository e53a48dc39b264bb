using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using Untb.Models.Communities;
using Untb.Models.Distributions;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

public class DistributionTests
{
    private static readonly LogisticJ Example = new(0.3, 250);

    [Fact]
    public void The_logistic_J_has_the_closed_form_constant_and_agrees_with_its_integrals()
    {
        static double UpTo(double end, Func<double, double> function) =>
            Integrate.DoubleExponential(function, 0.3, end, 1e-12);
        AssertClose((0.5 - 0.004) / (Math.Log(250 / 0.3) - 1 + 0.3 / 250), Example.Density(2), 1e-12);
        AssertClose(1, UpTo(250, Example.Density), 1e-8);
        AssertClose(UpTo(17, Example.Density), Example.Cumulative(17), 1e-8);
        AssertClose(UpTo(250, x => x * Example.Density(x)), Example.Mean, 1e-8);
        AssertClose(17, Example.Quantile(Example.Cumulative(17)), 1e-9);
        AssertMean(Example.Mean, Draw(20_000, Example.Sample));
    }

    [Fact]
    public void The_papers_sample_belongs_to_its_community() =>
        Assert.Equal(
            new LogisticJ(6, 5000),
            Example.InCommunity(0.05) with
            {
                Epsilon = Math.Round(Example.InCommunity(0.05).Epsilon, 12),
            }
        );

    [Fact]
    public void The_share_seen_is_that_of_simulated_sampling()
    {
        var community = new LogisticJ(6, 5000);
        AssertMean(
            community.ShareSeen(0.02),
            Draw(20_000, random => random.NextDouble() < Math.Pow(0.98, community.Sample(random)) ? 0.0 : 1)
        );
    }

    [Fact]
    public void The_papers_fit_recovers_the_limits_from_their_own_mean_and_lowest_class()
    {
        var fit = LogisticJ.FitLowestClass(Example.Mean, 1.5, Example.Cumulative(1.5))!;
        AssertClose(0.3, fit.Epsilon, 1e-8);
        AssertClose(250, fit.OuterLimit, 1e-8);
    }

    [Fact]
    public void Maximum_likelihood_recovers_the_outer_limits()
    {
        AssertClose(250, LogisticJ.FitLikelihood(Draw(20_000, Example.Sample))!.OuterLimit, 0.03);
        AssertClose(
            120.5,
            DiscreteLogisticJ
                .Fit(new Community([.. Draw(20_000, random => (int)new DiscreteLogisticJ(120.5).Sample(random))]))!
                .OuterLimit,
            0.03
        );
    }

    // The figures of methods.md for 200 species of mean 20.
    [Theory]
    [InlineData(1, 41.0)]
    [InlineData(5, 8.03)]
    [InlineData(20, 1.85)]
    public void The_discrete_logistic_J_of_mean_twenty_has_the_known_frequencies(int abundance, double species) =>
        AssertClose(species, 200 * DiscreteLogisticJ.WithMean(20).Probability(abundance), 3e-3);

    [Fact]
    public void Fits_hold_when_singletons_dominate()
    {
        var survey = new Survey([2, 1, 1]);
        var alpha = 4 / survey.FitLogSeries()!.Odds;
        AssertClose(3, alpha * Math.Log(1 + 4 / alpha), 1e-10);
        AssertClose(4.0 / 3, survey.FitLogisticJ()!.Mean, 1e-9);
        var leastShare = Generate
            .LogSpaced(4000, -6, -0.01)
            .Select(ratio => new LogisticJ(ratio, 1))
            .Min(law => law.Cumulative(1.5 * law.Mean / (4.0 / 3)));
        AssertClose(Math.Max(2.0 / 3, leastShare), survey.FitLogisticJ()!.Cumulative(1.5), 1e-5);

        var best = Generate
            .LinearSpaced(4000, 2.001, 12)
            .MaxBy(limit =>
                Math.Pow(new DiscreteLogisticJ(limit).Probability(1), 2) * new DiscreteLogisticJ(limit).Probability(2)
            );
        AssertClose(best, DiscreteLogisticJ.Fit(survey.Counts!)!.OuterLimit, 2e-3);
    }

    [Fact]
    public void None_but_singletons_allow_no_fit()
    {
        var survey = new Survey([1, 1, 1]);
        Assert.All(
            new object?[]
            {
                survey.FitLogSeries(),
                survey.FitLogisticJ(),
                LogisticJ.FitLikelihood(survey.Amounts),
                DiscreteLogisticJ.Fit(survey.Counts!),
                PoissonLognormal.Fit(survey.Counts!),
            },
            Assert.Null
        );
    }

    [Fact]
    public void Densities_fit_as_the_counts_that_they_were_scaled_from()
    {
        double[] counts = [1, 1, 1, 2, 3, 5, 9, 20, 44];
        Survey whole = new(counts),
            scaled = new([.. counts.Select(count => count * 0.37)]);
        AssertClose(whole.FitLogSeries()!.Odds, scaled.FitLogSeries()!.Odds, 1e-9);
        AssertClose(whole.FitLogisticJ()!.OuterLimit * 0.37, scaled.FitLogisticJ()!.OuterLimit, 1e-9);
    }

    [Fact]
    public void The_log_series_is_sampled_and_summed_as_defined()
    {
        var (law, wide) = (new LogSeries(9), new LogSeries(5000));
        AssertFollows(
            Enumerable.Range(1, 200).ToDictionary(k => (long)k, k => Math.Pow(0.9, k) / k / Math.Log(10)),
            Draw(100_000, law.Sample)
        );
        Assert.Equal(
            Enumerable.Range(1, 3000).Sum(k => Math.Pow(wide.X, k) / k) / Math.Log(5001),
            wide.Cumulative(3000),
            1e-8
        );
    }

    [Theory]
    [InlineData(1, 1.5)]
    [InlineData(-4, 3)]
    [InlineData(4, 0.1)]
    public void The_Poisson_lognormal_matches_a_plain_sum(double mu, double sigma)
    {
        double Plain(int count) =>
            Generate
                .LinearSpaced(40_001, -10, 10)
                .Sum(z => Normal.PDF(0, 1, z) * Poisson.PMF(Math.Exp(mu + sigma * z), count)) * 5e-4;
        var law = new PoissonLognormal(mu, sigma);
        Assert.All([1, 7, 60], count => AssertClose(Plain(count) / (1 - Plain(0)), law.Probability(count), 1e-7));
        Assert.Equal(Enumerable.Range(1, 50).Sum(count => law.Probability(count)), law.Cumulative(50), 1e-8);
    }

    [Fact]
    public void The_Poisson_lognormal_fit_recovers_its_parameters()
    {
        var random = new Random(1);
        var fit = PoissonLognormal.Fit(
            new Community([
                .. LogNormal.Samples(random, 1, 1.5).Take(20_000).Select(mean => Poisson.Sample(random, mean)),
            ])
        )!;
        Assert.Equal(1, fit.Mu, 0.1);
        Assert.Equal(1.5, fit.Sigma, 0.07);
    }

    [Fact]
    public void Octaves_set_the_observed_species_beside_the_expected() =>
        Assert.Equal([(2, 0.5), (0, 0.5), (1, 1.0), (1, 2.0)], new Survey([1, 1, 3, 5]).Octaves(units => units / 8));

    [Fact]
    public void The_interval_of_sigma_ends_where_the_best_mu_is_1_92_below_the_top()
    {
        var community = Samples.Parse("167 99 57 42 26 17 11 9 6 5 2 2 1 1 1 1 30 12 8 20 44 15");
        var fit = PoissonLognormal.Fit(community)!;
        var (low, high) = fit.SigmaInterval(community);
        Assert.All([low, high], sigma =>
        {
            var best = Enumerable
                .Range(-500, 1000)
                .Max(step => new PoissonLognormal(step / 100.0, sigma).LogLikelihood(community));
            Assert.Equal(1.9207, fit.LogLikelihood(community) - best, 0.002);
        });
        Assert.InRange(fit.Sigma, low, high);
    }
}
