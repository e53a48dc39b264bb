using MathNet.Numerics;
using Untb.Models.Communities;
using Untb.Models.Likelihood;
using Untb.Models.Randomness;
using Untb.Models.Tests.Reference;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

public class EtienneTests
{
    [Theory]
    [InlineData("8 5 3 2 1 1", 7, 0.2, -4.816514511)]
    [InlineData("2 1 1", 1e6, 0.01, -7.047959269)]
    [InlineData("1 1 1 1", 3, 0.999999, -1.491656877)]
    [InlineData("40", 50, 1e-6, -0.000162634)]
    [InlineData("500 1 1 1 1 1 1 1", 0.01, 0.5, -43.101730980)]
    public void The_likelihood_matches_sixty_digit_arithmetic(string sample, double theta, double m, double expected) =>
        Assert.Equal(expected, Etienne.LogLikelihood(Samples.Parse(sample), theta, m), 1e-8);

    [SharedFact]
    public void The_likelihood_matches_every_reference_point() =>
        Assert.All(Samples.Reference("etienne-points.csv").ToList(), row =>
            Assert.Equal(
                double.Parse(row[3]),
                Etienne.LogLikelihood(Samples.Parse(row[0]), double.Parse(row[1]), double.Parse(row[2])),
                1e-6
            )
        );

    [SharedFact]
    public void Every_reference_peak_is_found_at_its_rank() =>
        Assert.All(Samples.Reference("etienne-maxima.csv").ToList(), row =>
        {
            var (community, rank) = (Samples.Parse(row[0]), int.Parse(row[1]));
            var peak = Etienne.Maxima(community)[rank - 1];
            Assert.Equal(double.Parse(row[4]), peak.LogLikelihood, 1e-6);
            AssertClose(double.Parse(row[2]), peak.Theta, 1e-3);
            AssertClose(double.Parse(row[3]), peak.M, 1e-3);
            Assert.Equal(rank == 1, peak == Etienne.Fit(community));
        });

    [Fact]
    public void The_likelihood_matches_the_polynomial_products_for_any_sample_and_parameters() =>
        Draw(600, random =>
        {
            var community = Samples.Any(random, 1000);
            var plain = new PlainEtienne(community);
            (double Theta, double M)[] points =
            [
                (random.LogUniform(0.1, 1e3), random.LogUniform(1e-4, 1)),
                (random.LogUniform(1e-30, 1e30), random.LogUniform(1e-30, 1)),
                (random.LogUniform(1e-3, 1e6), 1 - random.LogUniform(1e-15, 0.1)),
                (random.LogUniform(1e-3, 1e6), 1),
            ];
            foreach (var (theta, m) in points)
            {
                Assert.Equal(plain.LogLikelihood(theta, m), Etienne.LogLikelihood(community, theta, m), 1e-7);
            }

            return community;
        });

    [Fact]
    public void No_climb_of_the_plain_likelihood_beats_the_fit()
    {
        (double Theta, double M)[] starts = [(2, 0.8), (10, 0.1), (100, 0.01), (5000, 0.3)];
        var peakCounts = Draw(150, random =>
        {
            var community = Samples.Any(random, 300);
            var (fit, plain) = (Etienne.Fit(community), new PlainEtienne(community));
            if (fit.HasEstimate)
            {
                Assert.Equal(plain.LogLikelihood(fit.Theta, fit.M), fit.LogLikelihood, 1e-7);
                foreach (var (theta, m) in starts)
                {
                    Assert.True(plain.Climb(theta, m).LogLikelihood < fit.LogLikelihood + 1e-7);
                }
            }

            return Etienne.Maxima(community).Count;
        });
        Assert.Contains(peakCounts, peaks => peaks > 1);
    }

    [Theory]
    [InlineData(2, 1, 0.5)]
    [InlineData(12, 3, 0.2)]
    [InlineData(18, 0.3, 0.001)]
    [InlineData(18, 400, 0.9)]
    [InlineData(18, 5, 1)]
    public void Probabilities_over_all_partitions_sum_to_one(int size, double theta, double m) =>
        Assert.Equal(
            1,
            Samples.Partitions(size).Sum(community => Math.Exp(Etienne.LogLikelihood(community, theta, m))),
            1e-9
        );

    // No plain algorithm reaches this size, but at fixed θ and I one more individual must join some species or
    // found one.
    [Theory]
    [InlineData(40, 3e6)]
    [InlineData(2, 500)]
    [InlineData(300, 4)]
    [InlineData(0.5, 0.5)]
    public void Ten_million_individuals_are_consistent_with_one_more(double theta, double immigrants)
    {
        double LogLabelled(int[] counts)
        {
            var size = counts.Sum();
            return Etienne.LogLikelihood(new Community(counts), theta, immigrants / (immigrants + size - 1))
                - SpecialFunctions.FactorialLn(size)
                + counts.Sum(SpecialFunctions.FactorialLn)
                + counts.CountBy(count => count).Sum(same => SpecialFunctions.FactorialLn(same.Value));
        }

        int[] start = [7_000_000, 2_500_000, 450_000, 45_000, 4_000, 900, 60, 33, 4, 2, 1];
        var next = start
            .Select(int[] (_, grown) => [.. start.Select((count, index) => index == grown ? count + 1 : count)])
            .Append([.. start, 1]);
        Assert.Equal(1, next.Sum(counts => Math.Exp(LogLabelled(counts) - LogLabelled(start))), 1e-6);
    }

    [Theory]
    [InlineData(0, 0.5)]
    [InlineData(3, 0)]
    [InlineData(3, 1.5)]
    [InlineData(double.NaN, 0.5)]
    public void Parameters_out_of_range_are_refused(double theta, double m) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Etienne.LogLikelihood(Samples.Parse("3 2"), theta, m));

    [Fact]
    public void One_individual_is_certain() => Assert.Equal(0, Etienne.LogLikelihood(Samples.Parse("1"), 3, 0.5));

    // Here I = 2, and Ewens' formula gives 3!/2 · 2²/(2·3·4).
    [Fact]
    public void An_infinite_theta_gives_Ewens_formula_in_I() =>
        Assert.Equal(Math.Log(0.5), Etienne.LogLikelihood(Samples.Parse("2 1"), double.PositiveInfinity, 0.5), 1e-12);

    // Here I is about 2·10¹⁰, so neither edge's formula applies.
    [Theory]
    [InlineData(1e25)]
    [InlineData(1e27)]
    public void A_huge_theta_with_many_immigrants_matches_the_polynomial_products(double theta)
    {
        const double M = 1 - 1e-9;
        var community = Samples.Parse("8 5 3 2 1 1");
        var expected = new PlainEtienne(community).LogLikelihood(theta, M);
        Assert.Equal(expected, Etienne.LogLikelihood(community, theta, M), 1e-7);
    }

    [Fact]
    public void A_grid_holds_the_likelihood_at_the_centres_of_its_cells()
    {
        var community = Samples.Parse("8 5 3 2 1 1");
        var plain = new PlainEtienne(community);
        var cells = new LikelihoodGrid(community, new(new(1, 1e4), new(1e-4, 1)), 2).Cells.ToList();
        Assert.Equal([10, 10, 1000, 1000], cells.Select(cell => Math.Round(cell.Theta, 9)));
        Assert.Equal([0.001, 0.1, 0.001, 0.1], cells.Select(cell => Math.Round(cell.M, 9)));
        Assert.All(cells, cell => Assert.Equal(plain.LogLikelihood(cell.Theta, cell.M), cell.LogLikelihood, 1e-7));
    }

    [Fact]
    public void A_sample_without_an_estimate_has_no_profile_intervals() =>
        Assert.Throws<ArgumentException>(() => EtienneProfile.Intervals(Samples.Parse("1 1 1")));

    [Theory]
    [InlineData("7")]
    [InlineData("1 1 1")]
    public void One_species_or_all_singletons_give_certainty_and_no_estimate(string sample) =>
        Assert.Equal(new EtienneFit(double.NaN, double.NaN, 0), Etienne.Fit(Samples.Parse(sample)));

    [Fact]
    public void Where_the_two_edges_tie_the_fit_has_m_of_one()
    {
        var fit = Etienne.Fit(Samples.Parse("500 1 1 1 1 1 1 1"));
        Assert.Equal(1, fit.M);
        AssertClose(1.235548, fit.Theta, 1e-6);
    }

    [Fact]
    public void Profile_intervals_end_where_the_plain_profile_has_fallen_by_their_depth()
    {
        var community = new Community([.. Enumerable.Range(0, 60).Select(index => 3 + index / 3)]);
        var plain = new PlainEtienne(community);
        var box = EtienneProfile.Intervals(community, 2);
        var level = Etienne.Fit(community).LogLikelihood - 2;
        static double Top(Func<double, double> height, double low, double high) =>
            Generate.LogSpaced(1500, Math.Log10(low), Math.Log10(high)).Max(height);
        Assert.All([box.Theta.Low, box.Theta.High], theta =>
            Assert.Equal(level, Top(m => plain.LogLikelihood(theta, m), 0.01, 1), 2e-3)
        );
        Assert.All([box.M.Low, box.M.High], m =>
            Assert.Equal(level, Top(theta => plain.LogLikelihood(theta, m), 5, 5000), 2e-3)
        );
    }

    [Fact]
    public void Profile_intervals_are_open_where_the_edges_are_nearly_as_likely()
    {
        var box = EtienneProfile.Intervals(Samples.Parse("8 5 3 2 1 1"));
        Assert.Equal((double.PositiveInfinity, 1), (box.Theta.High, box.M.High));
    }

    [Fact]
    public void The_posterior_matches_importance_sampling_of_the_plain_likelihood()
    {
        var community = Samples.Parse("30 12 9 5 5 3 2 2 1 1");
        var (plain, posterior) = (
            new PlainEtienne(community),
            new Inference.EtiennePosterior(community, new(new(1, 1000), new(1e-3, 1)), uniformM: true)
        );
        var draws = Draw(200_000, random => (Theta: random.LogUniform(1, 1000), M: 1e-3 + 0.999 * random.NextDouble()))
            .ConvertAll(draw => (draw.Theta, draw.M, Weight: Math.Exp(plain.LogLikelihood(draw.Theta, draw.M))));
        double theta = posterior.ThetaQuantile(0.5),
            m = posterior.MQuantile(0.25);
        AssertMean(0, draws.Select(draw => draw.Weight * ((draw.Theta < theta ? 1 : 0) - 0.5)));
        AssertMean(0, draws.Select(draw => draw.Weight * ((draw.M < m ? 1 : 0) - 0.25)));
    }

    [Fact]
    public void A_warm_fit_allocates_nothing()
    {
        var search = new PeakSearch();
        var abundances = new List<int>(1000);
        var random = new RandomSource(1);
        long Allocated(RandomSource stream)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            for (var replicate = 0; replicate < 100; replicate++)
            {
                search.Load(Dynamics.NeutralSampler.Sample(48, 0.09, 21_457, stream, abundances));
                search.Highest();
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated(random.Fork(0));
        Assert.Equal(0, Allocated(random.Fork(0)));
    }
}
