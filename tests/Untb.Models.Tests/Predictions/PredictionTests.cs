using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Predictions;
using Untb.Models.Tests.Reference;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

/// <summary>
/// Unless a closed form is named, expected values are those of R's untb 1.7-7, which are good to 1e-4.
/// </summary>
public class PredictionTests
{
    private const double R = 1e-4;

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
}
