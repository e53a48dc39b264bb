using Untb.Models.Likelihood;
using Untb.Models.Numerics;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

/// <summary>Expected values are by hand, from θ^S/(θ)_J.</summary>
public class EwensTests
{
    [Theory]
    [InlineData(4, 2, 3, 9.0 / 360)]
    [InlineData(4, 1, 0, 1.0 / 6)]
    [InlineData(4, 2, 0, 0)]
    [InlineData(4, 4, double.PositiveInfinity, 1)]
    [InlineData(4, 3, double.PositiveInfinity, 0)]
    public void The_support_reaches_its_limits(int individuals, int richness, double theta, double expected) =>
        Assert.Equal(expected, Math.Exp(Ewens.Support(individuals, richness, theta)), 1e-12);

    [Theory]
    [InlineData(1, 1, double.NaN)]
    [InlineData(2, 1, 0)]
    [InlineData(2, 2, double.PositiveInfinity)]
    [InlineData(3, 2, 1.4142135623731)]
    public void The_smallest_samples_have_their_estimates(int individuals, int richness, double expected) =>
        Assert.Equal(expected, Ewens.FitTheta(individuals, richness), 1e-10);

    [Fact]
    public void More_species_than_individuals_are_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Ewens.FitTheta(3, 4));

    [Fact]
    public void Each_individual_adds_its_chance_of_being_a_new_species() =>
        Assert.Equal(1 + 2.0 / 3 + 2.0 / 4, Ewens.ExpectedRichness(3, 2), 1e-12);

    // Two individuals are alike with chance 1/(θ + 1).
    [Fact]
    public void The_support_interval_is_open_where_the_estimate_is_at_a_limit()
    {
        var alike = Ewens.SupportInterval(2, 1);
        Assert.Equal(0, alike.Low);
        AssertClose(Math.Exp(2) - 1, alike.High, 1e-9);
        var different = Ewens.SupportInterval(2, 2);
        AssertClose(1 / (Math.Exp(2) - 1), different.Low, 1e-9);
        Assert.Equal(double.PositiveInfinity, different.High);
        Assert.Equal(new Interval(0, double.PositiveInfinity), Ewens.SupportInterval(1, 1));
    }
}
