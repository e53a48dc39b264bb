using MathNet.Numerics.Distributions;
using Untb.Models.Communities;
using Untb.Models.Distributions;
using Untb.Models.Dynamics;
using Untb.Models.Inference;
using Untb.Models.Likelihood;
using Untb.Models.Metacommunities;
using Untb.Models.Predictions;
using Untb.Models.Tests.Reference;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

/// <summary>
/// Unless a closed form is named, expected values are those of R's untb 1.7-7, which are good to 1e-4.
/// </summary>
public class ToolkitTests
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

    [Fact]
    public void Octaves_keep_every_species_in_both_conventions()
    {
        Assert.Equal([2, 1, 2, 1], Octaves.Count(new Community(1, 1, 2, 3, 4, 8)));
        Assert.Equal([1, 1.5, 2, 1, 0.5], Octaves.Count(new Community(1, 1, 2, 3, 4, 8), splitBoundaries: true));
    }

    [SharedFact]
    public void Immigration_by_site_matches_R_on_the_Ghats_plots()
    {
        var rows = File.ReadLines(Repository.Shared("data/ghats.csv")).Skip(1).Select(line => line.Split(',')).ToList();
        var estimates = SiteImmigration.Estimate([
            .. Enumerable
                .Range(1, 50)
                .Select(plot => rows.Select((row, species) => (species, int.Parse(row[plot]))).ToList()),
        ]);
        Assert.All([(0, 0.07268861932), (1, 0.04680880076), (49, 0.05492712272)], each =>
            AssertClose(each.Item2, estimates[each.Item1].M, 1e-8)
        );
    }

    [Theory]
    [InlineData(2, 1, 9.977944589)]
    [InlineData(2, 3, 2.443735274)]
    [InlineData(2, 10, 0.00993010233)]
    [InlineData(2, 20, 2.052371625e-14)]
    [InlineData(3, 2, 4.252878472)]
    [InlineData(3, 5, 1.16796803)]
    [InlineData(3, 20, 6.204238689e-12)]
    public void Expected_ranks_match_the_sum_over_partitions(double theta, int rank, double expected) =>
        AssertClose(expected, ExpectedRanks.Of(20, theta)[rank - 1], 1e-8);

    [Fact]
    public void Expected_ranks_of_a_thousand_add_up_and_match_simulation()
    {
        var (means, samples) = (
            ExpectedRanks.Of(1000, 20),
            Draw(20_000, random => NeutralSampler.Sample(20, 1, 1000, random))
        );
        AssertClose(1000, means.Sum(), 1e-10);
        Assert.All([0, 9, 69], rank =>
            AssertMean(means[rank], samples.Select(sample => rank < sample.Richness ? sample.Abundances[rank] : 0.0))
        );
    }

    [Theory]
    [InlineData(0, 0.06465277793)]
    [InlineData(10, 0.04082552222)]
    [InlineData(50, 1.578959148e-06)]
    public void Local_abundance_matches_R(int abundance, double expected) =>
        AssertClose(expected, NeutralPrediction.LocalAbundance(50, 0.2, 0.1, abundance), 1e-8);

    [Theory]
    [InlineData(1, 4.980079681, 6.735898772)]
    [InlineData(10, 0.4803463766, 1.101005969)]
    [InlineData(100, 0.03284135511, 0.007036317065)]
    public void Expected_species_match_R(int abundance, double metacommunity, double volkov)
    {
        AssertClose(metacommunity, new NeutralPrediction(1000, 5).InMetacommunity(abundance), 1e-8);
        AssertClose(volkov, new NeutralPrediction(500, 20, 0.1).ByVolkov(abundance), R);
        AssertClose(27.03063779, new NeutralPrediction(1000, 5).Richness(), 1e-8);
    }

    [Theory]
    [InlineData(3, 0.2)]
    [InlineData(0.3, 0.01)]
    [InlineData(200, 0.999)]
    public void The_exact_spectrum_is_the_mean_over_Etiennes_formula(double theta, double m)
    {
        var law = Samples
            .Partitions(14)
            .Select(community =>
                (
                    Counts: community.Abundances.ToArray(),
                    Chance: Math.Exp(new PlainEtienne(community).LogLikelihood(theta, m))
                )
            )
            .ToList();
        var prediction = new NeutralPrediction(14, theta, m);
        Assert.All([1, 5, 14], abundance =>
            AssertClose(
                law.Sum(each => each.Chance * each.Counts.Count(count => count == abundance)),
                prediction.InSample(abundance),
                1e-6
            )
        );
        AssertClose(law.Sum(each => each.Chance * each.Counts.Length), prediction.Richness(), 1e-6);
    }

    [Fact]
    public void The_spectrum_of_a_forest_holds_all_its_individuals()
    {
        var forest = new NeutralPrediction(21_457, 47.67, 0.0934);
        AssertClose(
            21_457,
            Enumerable
                .Range(0, 16)
                .Select(Octaves.Range)
                .Sum(range =>
                    NeutralPrediction.Sum(n => n * forest.InSample(n), range.Least, Math.Min(range.Greatest, 21_457))
                ),
            1e-5
        );
    }

    [Fact]
    public void Subsamples_follow_the_hypergeometric_and_the_binomial()
    {
        int[] counts = [12, 5, 3];
        AssertFollows(
            Enumerable.Range(0, 6).ToDictionary(k => k, k => Hypergeometric.PMF(20, 5, 8, k)),
            Draw(50_000, random => Subsampling.Draw(counts, 8, false, random)[1])
        );
        AssertFollows(
            Enumerable.Range(0, 31).ToDictionary(k => k, k => Binomial.PMF(0.15, 30, k)),
            Draw(50_000, random => Subsampling.Draw(counts, 30, true, random)[2])
        );
    }

    // With speciation, one death at a time gives Ewens' formula at θ = (J − 1)ν/(1 − ν).
    [Theory]
    [InlineData(0.2, null, 1.75, 1)]
    [InlineData(0.3, 4.0, 4, 0.3)]
    public void Drift_settles_to_the_sampling_formula(double chance, double? poolTheta, double theta, double m) =>
        AssertFollows(
            Samples
                .Partitions(8)
                .ToDictionary(Samples.Key, community => Math.Exp(new PlainEtienne(community).LogLikelihood(theta, m))),
            Draw(20_000, random =>
            {
                var drift = new Drift(
                    new Community(8),
                    chance,
                    poolTheta is { } own ? Metacommunity.LogSeries(own) : null,
                    random
                );
                drift.Advance(600, deaths: 1);
                return Samples.Key(new Community([.. drift.Abundances().Select(each => each.Value)]));
            })
        );

    [Fact]
    public void A_whole_finite_metacommunity_has_Ewens_richness() =>
        AssertMean(Enumerable.Range(0, 5_000_000).Sum(index => 50.0 / (50 + index)), Draw(300, random =>
            {
                var pool = Metacommunity.LogSeries(50, 5_000_000).Realise(random);
                pool.RevealAll();
                return (double)pool.Revealed;
            }));
}
