using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Likelihood;
using Untb.Models.Metacommunities;
using Untb.Models.Numerics;
using Untb.Models.Randomness;
using Untb.Models.Tests.Reference;

namespace Untb.Models.Tests;

public class MultiSampleTests
{
    // Every table of samples of 3 and 2 at θ = 2 and I = 3 and 1/2, from a full enumeration of the urn.
    private static readonly Dictionary<string, double> Outcomes = new()
    {
        ["0 0 1 1 1 / 1 1 0 0 0"] = 1 / 150.0,
        ["0 1 1 1 / 2 0 0 0"] = 13 / 300.0,
        ["0 1 1 1 / 1 0 0 1"] = 1 / 50.0,
        ["1 1 1 / 0 1 1"] = 1 / 100.0,
        ["1 1 1 / 0 0 2"] = 7 / 100.0,
        ["0 0 1 2 / 1 1 0 0"] = 3 / 100.0,
        ["0 1 2 / 2 0 0"] = 7 / 40.0,
        ["0 1 2 / 1 1 0"] = 3 / 100.0,
        ["0 1 2 / 1 0 1"] = 1 / 25.0,
        ["1 2 / 2 0"] = 19 / 200.0,
        ["1 2 / 1 1"] = 1 / 50.0,
        ["1 2 / 0 2"] = 27 / 200.0,
        ["0 0 3 / 1 1 0"] = 11 / 450.0,
        ["0 3 / 2 0"] = 19 / 150.0,
        ["0 3 / 1 1"] = 37 / 900.0,
        ["3 / 2"] = 239 / 1800.0,
    };

    [Fact]
    public void Every_small_table_has_the_chance_that_the_urn_gives_it() =>
        Assert.All(Outcomes, outcome =>
            Assert.Equal(
                Math.Log(outcome.Value), MultiSample.LogLikelihood(Tables.Parse(outcome.Key), 2, [3, 0.5]), 1e-9
            )
        );

    [Fact]
    public void Both_samplers_draw_those_chances()
    {
        var law = Outcomes.ToDictionary(each => Tables.Key(Tables.Parse(each.Key)), each => each.Value);
        var neutral = new HabitatLandscape(Metacommunity.LogSeries(2), Habitats: 2, Strength: 0, Selected: 1);
        Statistics.AssertFollows(
            law,
            Statistics.Draw(50_000, random => Tables.Key(MultiSampleSampler.Sample(2, [3, 0.5], [3, 2], random)))
        );
        Statistics.AssertFollows(
            law,
            Statistics.Draw(50_000, random => Tables.Key(neutral.Sample([3, 0.5], [3, 2], random).Table))
        );
    }

    [Fact]
    public void The_contour_agrees_with_the_polynomial_products_over_the_whole_range() =>
        Assert.All(Enumerable.Range(0, 400), seed =>
        {
            var random = new RandomSource(seed);
            var table = AnyTable(random, samples: 1 + random.NextInt(5), mostIndividuals: seed % 10 == 0 ? 500 : 100);
            var isWide = seed % 2 == 0;
            double Number() => isWide ? random.LogUniform(1e-8, 1e11) : random.LogUniform(0.1, 1e4);

            var theta = Number();
            var immigrants =
                table.Sizes.Select(_ => random.NextInt(9) == 0 ? double.PositiveInfinity : Number()).ToList();
            var plain = PlainMultiSample.LogLikelihood(Tables.Rows(table), theta, immigrants);
            Assert.Equal(plain, MultiSample.LogLikelihood(table, theta, immigrants), 1e-8);
        });

    [Theory]
    [InlineData(1000, 50, 0.1)]
    [InlineData(100_000, 5, 0.001)]
    [InlineData(10_000_000, 500, 0.01)]
    [InlineData(10_000_000, 50, 0.99)]
    public void One_sample_has_Etiennes_likelihood(int size, double theta, double m)
    {
        var community = NeutralSampler.Sample(theta, m, size, new RandomSource(1));
        var table = SiteTable.FromRows([community.Abundances.ToArray()]);
        var immigrants = m * (size - 1) / (1 - m);
        Assert.Equal(
            Etienne.LogLikelihood(community, theta, m), MultiSample.LogLikelihood(table, theta, [immigrants]), 1e-6
        );
        Assert.Equal(Etienne.Fit(community).LogLikelihood, MultiSample.FitEach(table, intervals: false).LogLikelihood);
    }

    [SharedFact]
    public void The_reference_points_and_maxima_are_met()
    {
        static double Parse(string text) => text == "inf" ? double.PositiveInfinity : double.Parse(text);
        Assert.All(Samples.Reference("multi-sample-points.csv"), row =>
        {
            var ours =
                MultiSample.LogLikelihood(Tables.Parse(row[0]), Parse(row[1]), [.. row[2].Split(' ').Select(Parse)]);
            Assert.Equal(Parse(row[3]), ours, 1e-6);
        });
        Assert.All(Samples.Reference("multi-sample-maxima.csv"), row =>
        {
            var table = Tables.Parse(row[0]);
            var fit = row[1] == "each" ? MultiSample.FitEach(table, false) : MultiSample.FitShared(table, false);
            Assert.Equal(Parse(row[4]), fit.LogLikelihood, 1e-6);
            Statistics.AssertClose(Parse(row[2]), fit.Theta, 1e-3);
            Assert.All(row[3].Split(' ').Zip(fit.Immigrants), pair =>
                Statistics.AssertClose(1 / Parse(pair.First), 1 / pair.Second, 1e-3)
            );
        });
    }

    [Fact]
    public void The_derivatives_are_those_of_the_plain_likelihood()
    {
        const double Step = 1e-3;
        var table = Tables.Parse("40 8 3 1 1 1 0 0 0 / 4 25 0 2 0 0 6 1 1");
        double Plain(double[] at) =>
            PlainMultiSample.LogLikelihood(Tables.Rows(table), Math.Exp(at[2]), [1 / at[0], 1 / at[1]]);
        double Moved(int one, double by, int other, double further)
        {
            double[] at = [0.3, 0.1, 1];
            at[one] += by * Step / 10;
            at[other] += further * Step / 10;
            return Plain(at);
        }

        var contour = new TableContour(new GroupedTable(table, [0, 1]), Math.E, [0.3, 0.1], ParallelLoop.Sequential);
        var ours = TableDerivatives.Of(contour, ParallelLoop.Sequential);
        for (var row = 0; row < 3; row++)
        {
            Assert.Equal((Moved(row, 1, 0, 0) - Moved(row, -1, 0, 0)) / (Step / 5), ours.Gradient[row], 1e-4);
            for (var column = 0; column < 3; column++)
            {
                var cross = Moved(row, 1, column, 1) - Moved(row, 1, column, -1) - Moved(row, -1, column, 1)
                    + Moved(row, -1, column, -1);
                Assert.Equal(cross / Math.Pow(Step / 5, 2), ours.Hessian[row, column], 1e-3);
            }
        }
    }

    [Fact]
    public void No_point_of_a_grid_is_higher_than_the_fit() =>
        Assert.All(Enumerable.Range(0, 25), seed =>
        {
            var table = AnyTable(new RandomSource(seed), samples: 2, mostIndividuals: 300);
            if (!MultiSample.HasEstimate(table))
            {
                return;
            }

            var shared = MultiSample.FitShared(table, intervals: false);
            double[] grid = [.. Enumerable.Range(-2, 14).Select(power => Math.Pow(2.5, power))];
            var highest = grid.Max(theta => grid.Max(each => MultiSample.LogLikelihood(table, theta, [each, each])));
            Assert.InRange(
                shared.LogLikelihood, highest - 1e-6, MultiSample.FitEach(table, false).LogLikelihood + 1e-6
            );
        });

    [Fact]
    public void A_profile_interval_ends_where_the_plain_likelihood_has_fallen_by_1_92()
    {
        var table = Tables.Parse("20 8 3 1 1 1 0 0 0 / 4 15 0 2 0 0 6 1 1");
        var fit = MultiSample.FitShared(table);
        double Plain(double theta, double each) =>
            PlainMultiSample.LogLikelihood(Tables.Rows(table), theta, [each, each]);
        double Fall(Func<double, double> of) =>
            fit.LogLikelihood - of(Math.Exp(Roots.Peak(x => of(Math.Exp(x)), -3, 9)));

        var (thetas, immigrants) = (fit.ThetaInterval!.Value, fit.SharedInterval);
        Assert.All([thetas.Low, thetas.High], theta => Assert.Equal(1.9207, Fall(each => Plain(theta, each)), 1e-3));
        Assert.All(
            [immigrants.Low, immigrants.High], each => Assert.Equal(1.9207, Fall(theta => Plain(theta, each)), 1e-3)
        );
    }

    [Fact]
    public void Intervals_from_the_curvature_hold_the_truth_95_times_in_100()
    {
        int[] sizes = [.. Enumerable.Range(0, 20).Select(sample => 100 + 20 * sample)];
        double[] truth = [.. sizes.Select((_, sample) => 10 * Math.Pow(4, sample % 4))];
        var covered = Statistics.Draw(50, random =>
        {
            var fit = MultiSample.FitEach(MultiSampleSampler.Sample(30, truth, sizes, random));
            return fit.ImmigrantIntervals!.Zip(truth).Count(
                each => each.First.Low <= each.Second && each.Second <= each.First.High
            );
        });
        Statistics.AssertMean(0.95, covered.Select(count => count / 20.0));
    }

    [Fact]
    public void Edges_are_reported_as_edges()
    {
        var table = Tables.Parse("9 0 0 0 / 0 0 0 0 / 1 0 0 0 / 1 1 1 1 / 1 9 0 1");
        var odd = MultiSample.FitEach(table);
        Assert.Equal([0, double.NaN, double.NaN, double.PositiveInfinity], odd.Immigrants.Take(4));
        Assert.Equal(4, odd.Parameters);
        var nearEdge = odd.Immigrants.Select(each => each > 0 ? each : 1e-8).ToList();
        var plain = PlainMultiSample.LogLikelihood(Tables.Rows(table), odd.Theta, nearEdge);
        Assert.Equal(plain, odd.LogLikelihood, 1e-6);

        // With an endless pool each sample follows Ewens' formula, whose estimate for 2 species in 3 is √2.
        var apart = MultiSample.FitShared(Tables.Parse("2 1 0 0 / 0 0 2 1"));
        Assert.Equal(
            (double.PositiveInfinity, double.PositiveInfinity), (apart.Theta, apart.ThetaInterval!.Value.High)
        );
        Assert.Equal(Math.Sqrt(2), apart.SharedImmigrants, 1e-4);
    }

    [Fact]
    public void The_cores_change_no_digit()
    {
        var table = Tables.Parse("bci.csv");
        var one = MultiSample.FitShared(table);
        var several = MultiSample.FitShared(table, loop: new ParallelLoop(3));
        Assert.Equal((one.LogLikelihood, one.ThetaInterval), (several.LogLikelihood, several.ThetaInterval));
    }

    private static SiteTable AnyTable(RandomSource random, int samples, int mostIndividuals)
    {
        var sizes = Enumerable.Range(0, samples).Select(_ => (int)random.LogUniform(1, mostIndividuals)).ToList();
        var immigrants = sizes.ConvertAll(_ => random.LogUniform(0.3, 1000));
        return MultiSampleSampler.Sample(random.LogUniform(0.3, 300), immigrants, sizes, random);
    }
}
