using MathNet.Numerics.Statistics;

namespace Untb.Runner.Tests;

/// <summary>The step `sampling_check` against sums over the closed form of the logistic-J.</summary>
public class SamplingCheckTests : Sandbox
{
    private const string Small = "epsilon: 6, outer_limit: 500, richness: 50";

    // The fit matches the sample's mean and its share of singletons, so the estimates give those two back. The number
    // of species seen comes back from R. All three are then held to what thinning predicts, within 4.4 standard errors.
    [Theory]
    [InlineData(0.5, 100, 1)]
    [InlineData(6, 500, 0.1)]
    public void The_estimates_are_those_of_a_thinned_logistic_j(double epsilon, double outerLimit, double intensity)
    {
        const int Richness = 20_000;
        var keys = $"epsilon: {epsilon}, outer_limit: {outerLimit}, richness: {Richness}, intensity: {intensity}";
        Run(Spec($"{keys}, draws: 1")).Succeeds();
        var row = Table("sampling_check").Rows.Single();
        var truth = new Law(epsilon, outerLimit);
        var estimate = new Law(epsilon * row["epsilon_ratio"].Real, outerLimit * row["outer_limit_ratio"].Real);
        var fitOfSample = new Law(intensity * estimate.Epsilon, intensity * estimate.OuterLimit);

        // Each of n individuals is taken with a chance of r, so the count is binomial.
        var r = intensity;
        var seen = truth.MeanOfRounded(n => 1 - Math.Pow(1 - r, n));
        var singletons = truth.MeanOfRounded(n => n * r * Math.Pow(1 - r, n - 1)) / seen;
        var mean = truth.MeanOfRounded(n => n * r) / seen;
        var variance = truth.MeanOfRounded(n => n * r * (1 - r) + n * r * n * r) / seen - mean * mean;

        Assert.Equal(mean, fitOfSample.Mean, 4.4 * Math.Sqrt(variance / (Richness * seen)));
        Assert.Equal(singletons, fitOfSample.Cumulative(1.5), Noise(singletons, Richness * seen));

        // The midpoint rule adds under 10⁻⁶.
        var seenByEstimate = estimate.MeanOf(x => 1 - Math.Pow(1 - r, x));
        Assert.Equal(seen, row["richness_ratio"].Real * seenByEstimate, Noise(seen, Richness) + 1e-6);
    }

    [Fact]
    public void A_sample_that_sees_nothing_has_no_estimates()
    {
        Run(Spec($"{Small}, intensity: 1e-15, draws: 2")).Succeeds();
        Assert.Equal([1, 2], Column("sampling_check", "draw"));
        foreach (var ratio in new[] { "richness_ratio", "epsilon_ratio", "outer_limit_ratio" })
        {
            Assert.All(Table("sampling_check").Rows, row => Assert.True(row[ratio].IsMissing));
        }
    }

    [Fact]
    public void Draws_differ_and_more_of_them_leave_the_first_alone()
    {
        Run(Spec($"{Small}, intensity: 0.1, draws: 2")).Succeeds();
        var first = Column("sampling_check", "outer_limit_ratio");
        Run(Spec($"{Small}, intensity: 0.1, draws: 5")).Succeeds();
        var more = Column("sampling_check", "outer_limit_ratio");
        Assert.Equal(first, more[..2]);
        Assert.Equal(5, more.Distinct().Count());
    }

    [Fact]
    public void The_headline_gives_the_medians()
    {
        var outcome = On(Spec($"{Small}, intensity: 0.1, draws: 5"), "run");
        string Median(string column) => $"{Column("sampling_check", column).Median():g4}";
        outcome.Succeeds(
            $"{Median("richness_ratio")} for R",
            $"{Median("epsilon_ratio")} for ε",
            $"{Median("outer_limit_ratio")} for Δ"
        );
    }

    [Fact]
    public void The_outer_limit_must_be_above_the_inner() =>
        On(Spec("epsilon: 6, outer_limit: 6, richness: 50, intensity: 0.1"), "check").Exits(2, "must be above epsilon");

    private static string Spec(string keys) => $"untb: 1\nseed: 1\nanalyses:\n  sampling_check: {{{keys}}}";

    private static double Noise(double share, double species) =>
        4.4 * Math.Sqrt(Math.Abs(share * (1 - share)) / species);

    /// <summary>The logistic-J of Dewdney (2000), whose density is in proportion to 1/x − 1/Δ from ε to Δ.</summary>
    private sealed record Law(double Epsilon, double OuterLimit)
    {
        public double Mean => Math.Pow(OuterLimit - Epsilon, 2) / (2 * OuterLimit * Area(OuterLimit));

        public double Cumulative(double x) => Area(Math.Clamp(x, Epsilon, OuterLimit)) / Area(OuterLimit);

        /// <summary>The mean of a function of the abundance, once that is rounded to whole individuals.</summary>
        public double MeanOfRounded(Func<double, double> function) =>
            Enumerable.Range(1, (int)OuterLimit).Sum(n => function(n) * (Cumulative(n + 0.5) - Cumulative(n - 0.5)));

        /// <summary>The mean of a function of the abundance, by the midpoint rule.</summary>
        public double MeanOf(Func<double, double> function)
        {
            const int Strips = 100_000;
            var width = (OuterLimit - Epsilon) / Strips;
            var sum = 0.0;
            for (var strip = 0; strip < Strips; strip++)
            {
                var left = Epsilon + strip * width;
                sum += function(left + width / 2) * (Cumulative(left + width) - Cumulative(left));
            }

            return sum;
        }

        private double Area(double x) => Math.Log(x / Epsilon) - (x - Epsilon) / OuterLimit;
    }
}
