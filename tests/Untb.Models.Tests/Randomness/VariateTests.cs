using MathNet.Numerics.Distributions;
using Untb.Models.Numerics;
using Untb.Models.Randomness;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

public class VariateTests
{
    private const int Draws = 200_000;

    [Theory]
    [InlineData(5, 0.3)]
    [InlineData(2000, 0.004)]
    [InlineData(45, 0.45)]
    [InlineData(20_000, 0.93)]
    [InlineData(1_000_000_000, 1e-7)]
    public void Binomial_draws_follow_the_binomial(int trials, double chance) =>
        AssertWhole(random => random.NextBinomial(trials, chance), k => Math.Exp(Binomial.PMFLn(chance, trials, k)));

    [Theory]
    [InlineData(0.4)]
    [InlineData(19)]
    [InlineData(21)]
    [InlineData(50_000)]
    public void Poisson_draws_follow_the_Poisson(double mean) =>
        AssertWhole(random => (int)random.NextPoisson(mean), k => Poisson.PMF(mean, k));

    // A remainder alone, each digit's greatest table, and past the tables.
    [Theory]
    [InlineData(0.06)]
    [InlineData(1.99)]
    [InlineData(63.97)]
    [InlineData(2047.9)]
    [InlineData(2048)]
    public void Tabled_draws_follow_the_Poisson(double mean) =>
        AssertWhole(random => PoissonTables.Draw(random, mean), k => Poisson.PMF(mean, k));

    // The first two are corrected from Poisson numbers, and the last is a chain of binomials.
    [Theory]
    [InlineData(3)]
    [InlineData(40)]
    [InlineData(300)]
    public void Multinomial_draws_follow_the_multinomial(int total)
    {
        double[] chances = [0.7, 0, 0.05, 0.25];
        var draws = Draw(Draws, random =>
        {
            var counts = new int[chances.Length];
            new Randomness.Multinomial(random).Draw(total, Array.ConvertAll(chances, chance => 3 * chance), counts);
            Assert.Equal((total, 0), (counts.Sum(), counts[1]));
            return (counts[0], counts[2]);
        });
        var law =
            from first in Enumerable.Range(0, total + 1)
            from third in Enumerable.Range(0, total + 1 - first)
            let chance = Binomial.PMF(0.7, total, first) * Binomial.PMF(0.05 / 0.3, total - first, third)
            select KeyValuePair.Create((first, third), chance);
        AssertFollows(law.ToDictionary(), draws);
    }

    [Theory]
    [InlineData(20, 7, 9)]
    [InlineData(5000, 1200, 300)]
    public void Hypergeometric_draws_follow_the_hypergeometric(int population, int marked, int draws) =>
        AssertWhole(
            random => random.NextHypergeometric(population, marked, draws),
            k => Math.Exp(Hypergeometric.PMFLn(population, marked, draws, k))
        );

    [Fact]
    public void Normal_draws_follow_the_normal() => AssertUniform(random => Normal.CDF(0, 1, random.NextNormal()));

    [Theory]
    [InlineData(0.4)]
    [InlineData(1)]
    [InlineData(40)]
    public void Gamma_draws_follow_the_gamma(double shape)
    {
        AssertUniform(random => Gamma.CDF(shape, 1, random.NextGamma(shape)));
        AssertUniform(random => Gamma.CDF(shape, 1, Math.Exp(random.NextLogGamma(shape))));
    }

    // Nearly all the mass lies where the cumulative distribution is xᵃ/Γ(1 + a), and a plain draw would underflow.
    [Fact]
    public void Log_gamma_draws_hold_at_a_tiny_shape() =>
        AssertUniform(random => Math.Exp(1e-6 * random.NextLogGamma(1e-6)));

    [Theory]
    [InlineData(0.3, 0.6)]
    [InlineData(1.2, 300)]
    public void Beta_draws_follow_the_beta(double a, double b) =>
        AssertUniform(random => Beta.CDF(a, b, random.NextBeta(a, b)));

    [Theory]
    [InlineData(1e-18, 1e-18, 1e-18)]
    [InlineData(0.015, 0.014888612493750654, 0.015113064615718979)]
    [InlineData(-0.3, -0.35667494393873238, -0.25918177931828212)]
    public void Logarithms_and_exponentials_keep_their_digits_near_zero(double x, double log1P, double expM1)
    {
        AssertClose(log1P, Precise.Log1P(x), 1e-14);
        AssertClose(expM1, Precise.ExpM1(x), 1e-14);
    }

    private static void AssertWhole(Func<RandomSource, int> draw, Func<int, double> probability)
    {
        var draws = Draw(Draws, draw);
        AssertFollows(
            Enumerable.Range(draws.Min(), draws.Max() - draws.Min() + 1).ToDictionary(k => k, probability),
            draws
        );
    }

    private static void AssertUniform(Func<RandomSource, double> draw) =>
        AssertWhole(random => Math.Min(199, (int)(200 * draw(random))), _ => 1.0 / 200);
}
