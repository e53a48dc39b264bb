using MathNet.Numerics;

namespace Untb.Runner.Tests;

/// <summary>The step `curve` against the closed forms of its three laws.</summary>
public class CurveTests : Sandbox
{
    // The densities are elementary functions, so only rounding separates the two.
    private const double Rounding = 1e-9;

    // A quantile is found by a search, and is checked by the chance below it.
    private const double Search = 1e-7;

    [Fact]
    public void The_logistic_j_is_a_hyperbola_that_falls_to_zero_at_its_outer_limit()
    {
        Curve("epsilon: 2, outer_limit: 200, richness: 40");

        // The integral of 1/t − 1/Δ from ε to x.
        static double Area(double x) => Math.Log(x / 2) - (x - 2) / 200;

        var abundances = Column("curve", "abundance");
        Assert.Equal(2, abundances[0], Rounding);
        Assert.Equal(20, abundances[abundances.Count / 2], Rounding);
        Assert.Equal(200, abundances[^1], Rounding);
        AssertDensity(x => 40 * (1 / x - 1 / 200.0) / Area(200));
        AssertEvenQuantiles(40, x => Area(x) / Area(200));
    }

    [Fact]
    public void The_log_series_has_each_whole_abundance_once()
    {
        Curve("x: 0.9, richness: 10");

        // −ln(1 − x) is ln 10.
        static double Chance(double k) => Math.Pow(0.9, k) / (k * Math.Log(10));

        // The chance of at most 23 is 0.9888, and that of at most 24 is 0.9903, which passes 99%.
        Assert.Equal(Enumerable.Range(1, 24).Select(k => (double)k), Column("curve", "abundance"));
        AssertDensity(k => 10 * Chance(k));

        var ideal = Column("curve_species", "abundance");
        Assert.Equal(10, ideal.Count);
        foreach (var (index, abundance) in ideal.Index())
        {
            var below = Enumerable.Range(1, (int)abundance - 1).Sum(k => Chance(k));
            Assert.InRange((index + 0.5) / 10, below, below + Chance(abundance));
        }
    }

    [Fact]
    public void The_lognormal_is_normal_in_the_logarithm()
    {
        Curve("mu: 3, sigma: 1.5, richness: 25");
        static double Z(double x) => (Math.Log(x) - 3) / 1.5;

        AssertDensity(x => 25 * Math.Exp(-Z(x) * Z(x) / 2) / (x * 1.5 * Math.Sqrt(2 * Math.PI)));
        AssertEvenQuantiles(25, x => (1 + SpecialFunctions.Erf(Z(x) / Math.Sqrt(2))) / 2);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(1)]
    public void A_species_is_seen_unless_the_sample_misses_every_individual(double intensity)
    {
        Curve($"epsilon: 1, outer_limit: 100, intensity: {intensity}");
        foreach (var row in Table("curve").Rows)
        {
            var missed = Math.Pow(1 - intensity, row["abundance"].Real);
            Assert.Equal(row["density"].Real * (1 - missed), row["seen"].Real, Rounding);
        }
    }

    [Theory]
    [InlineData("richness: 5", "give epsilon and outer_limit, or x, or mu and sigma")]
    [InlineData("mu: 1", "give epsilon and outer_limit, or x, or mu and sigma")]
    [InlineData("x: 0.5, mu: 1, sigma: 1", "give epsilon and outer_limit, or x, or mu and sigma")]
    [InlineData("epsilon: 5, outer_limit: 5", "must be above epsilon")]
    public void Exactly_one_law_must_be_given_in_full(string keys, string problem) =>
        On(Spec(keys), "check").Exits(2, problem);

    private static string Spec(string keys) => $"untb: 1\nanalyses:\n  curve: {{{keys}}}";

    private void Curve(string keys) => Run(Spec(keys)).Succeeds();

    private void AssertDensity(Func<double, double> expected)
    {
        foreach (var row in Table("curve").Rows)
        {
            Assert.Equal(expected(row["abundance"].Real), row["density"].Real, Rounding);
        }
    }

    private void AssertEvenQuantiles(int richness, Func<double, double> cumulative)
    {
        var ideal = Column("curve_species", "abundance");
        Assert.Equal(richness, ideal.Count);
        foreach (var (index, abundance) in ideal.Index())
        {
            Assert.Equal((index + 0.5) / richness, cumulative(abundance), Search);
        }
    }
}
