using Untb.Models.Communities;
using Untb.Models.Distributions;
using Untb.Models.Inference;
using Untb.Models.Predictions;
using Untb.Models.Tests.Reference;

namespace Untb.Models.Tests;

public sealed class ComparisonTests
{
    private static readonly Candidate[] All = Enum.GetValues<Candidate>();

    public static TheoryData<int[]> OddSamples =>
        [
            [5],
            [1, 1, 1],
            [2, 1],
            [7, 7, 7, 7],
            [1_000_000_000, 1, 1, 1],
            [1_003_000, 1_000_500, 1_000_000, 999_000],
            [2, .. Enumerable.Repeat(1, 100_000)],
        ];

    [SharedFact]
    public void The_censuses_have_the_references_likelihoods()
    {
        var lines = Samples.Reference("distributions.csv").ToList();
        Assert.Equal(20, lines.Count);
        foreach (var cells in lines)
        {
            var candidate = Enum.Parse<Candidate>(cells[1].Replace("_", ""), ignoreCase: true);
            var fit = DistributionComparison.Fit(candidate, Samples.Parse(cells[0]));
            Assert.Equal(double.Parse(cells[3]), fit.LogLikelihood, 1e-5);
            Assert.Equal(cells[4].Split(": ")[^1], fit.Edge ?? "");
        }
    }

    [SharedFact]
    public void So_have_the_sites_of_Baldridge_et_al()
    {
        (Candidate, int Column, int? Edge)[] columns =
        [
            (Candidate.LogSeries, 4, null),
            (Candidate.PoissonLognormal, 5, 6),
            (Candidate.NegativeBinomial, 7, 8),
            (Candidate.Zipf, 9, null),
        ];
        var sets = Samples.Reference("baldridge-sites.csv").GroupBy(cells => cells[0]).ToList();
        Assert.Equal(120, sets.Sum(set => set.Count()));
        foreach (var set in sets)
        {
            var rows = File.ReadLines(Repository.Shared($"data/baldridge/{set.Key}_obs_pred.csv"))
                .Select(line => line.Split(','));
            var counts = rows.ToLookup(cells => cells[0], cells => (int)double.Parse(cells[1]));
            foreach (
                var (cells, (candidate, column, edge)) in set.SelectMany(_ => columns, (site, each) => (site, each))
            )
            {
                var fit = DistributionComparison.Fit(candidate, new([.. counts[cells[1]]]));
                Assert.Equal(double.Parse(cells[column]), fit.LogLikelihood, 1e-5);
                Assert.Equal(edge is null ? "" : cells[edge.Value].Split(": ")[^1], fit.Edge ?? "");
            }
        }
    }

    [Theory]
    [MemberData(nameof(OddSamples))]
    public void Every_fit_is_finite_and_no_worse_than_its_special_cases(int[] counts)
    {
        var fits = All.ToDictionary(each => each, each => DistributionComparison.Fit(each, new(counts)).LogLikelihood);
        Assert.All(fits.Values, height => Assert.InRange(height, -1e6, 1e-9));
        Assert.True(
            fits[Candidate.NegativeBinomial] >= Math.Max(fits[Candidate.LogSeries], fits[Candidate.Geometric]) - 1e-5
        );
    }

    [Fact]
    public void Every_fit_is_a_law_whose_chances_add_up_to_one() =>
        Assert.All(All, each =>
            Assert.Equal(1, DistributionComparison.Fit(each, new(40, 21, 9, 9, 5, 3, 2, 1, 1)).Chance(1, 1e30), 1e-5)
        );

    [Fact]
    public void Equal_abundances_tie_at_the_Poisson()
    {
        var fits = DistributionComparison.Run(new(7, 7, 7, 7, 7, 7), All);
        var best = fits.Where(each => each.Difference == 0).ToList();
        Assert.Equal([Candidate.PoissonLognormal, Candidate.NegativeBinomial], best.Select(each => each.Candidate));
        Assert.All(best, each => Assert.Equal("the Poisson", each.Fit.Edge));
        Assert.Equal(1, fits.Sum(each => each.Weight), 1e-12);

        // The rate solves λ = 7(1 - exp(-λ)).
        const double Rate = 6.993575687;
        var poisson = 6 * ((7 * Math.Log(Rate)) - Rate - Math.Log(5040) - Math.Log(1 - Math.Exp(-Rate)));
        Assert.Equal(4 - (2 * poisson) + (12.0 / 3), best[0].Aicc, 1e-8);
    }

    [Fact]
    public void Three_species_allow_no_ranking() =>
        Assert.All(DistributionComparison.Run(new(9, 3, 1), All), each => Assert.Equal(double.NaN, each.Weight));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void No_point_of_a_grid_beats_the_fits_of_two_parameters(int seed)
    {
        var sample = ModelChoiceAudit.Sample(ModelChoiceAudit.Candidates[seed], 12, new Random(seed));
        double Neutral(double theta, double m)
        {
            var prediction = new NeutralPrediction(sample.Individuals, theta, m);
            return sample.Abundances.ToArray().Sum(n => Math.Log(prediction.InSample(n) / prediction.Richness()));
        }

        double Lognormal(double mu, double sigma) => new PoissonLognormal(mu, sigma).LogLikelihood(sample);
        void AssertHighest(Candidate candidate, Func<double, double, double> height, Func<int, int, double> onGrid)
        {
            var fit = DistributionComparison.Fit(candidate, sample);
            var highest = Enumerable.Range(0, 14 * 14).Max(point => onGrid(point / 14, point % 14));
            Assert.InRange(highest, double.NegativeInfinity, fit.LogLikelihood + 1e-6);
            if (fit.Edge is null)
            {
                Assert.Equal(height(fit.Estimates[0].Value, fit.Estimates[1].Value), fit.LogLikelihood, 1e-6);
            }
        }

        AssertHighest(Candidate.Neutral, Neutral, (x, y) => Neutral(Math.Pow(1.6, x), Math.Pow(0.6, y)));
        AssertHighest(Candidate.PoissonLognormal, Lognormal, (x, y) => Lognormal(3 - (0.5 * x), 0.2 + (0.25 * y)));
    }

    [Fact]
    public void With_many_species_the_true_distribution_is_nearly_always_among_the_best() =>
        Assert.All(ModelChoiceAudit.Candidates, truth =>
            Assert.InRange(ModelChoiceAudit.Run(truth, 200, 20).Close, 0.7, 1)
        );

    [SharedFact]
    public void Diversity_is_the_references()
    {
        var lines = Samples.Reference("diversity.csv").Where(cells => cells[1] != "chao1_small_sample").ToList();
        Assert.NotEmpty(lines);
        foreach (var cells in lines)
        {
            var sample = Samples.Parse(cells[0]);
            var value = cells[1].Split('_') switch
            {
                ["chao1", ..] => Diversity.Chao1(sample),
                ["coverage", _] => Diversity.Coverage(sample),
                ["hill", var order] => Diversity.Hill(
                    sample,
                    order == "inf" ? double.PositiveInfinity : int.Parse(order)
                ),
                var parts => Diversity.Rarefied(sample, int.Parse(parts[1])),
            };
            Statistics.AssertClose(double.Parse(cells[2]), value, 1e-9);
        }
    }

    [Fact]
    public void Two_individuals_are_two_species_as_often_as_Simpson_says()
    {
        // Of the 15 pairs among 3, 2 and 1 individuals, 11 are of two species.
        Assert.Equal(1 + (11.0 / 15), Diversity.Rarefied(new(3, 2, 1), 2), 1e-12);
        Assert.Equal(3, Diversity.Rarefied(new(3, 2, 1), 6));
    }
}
