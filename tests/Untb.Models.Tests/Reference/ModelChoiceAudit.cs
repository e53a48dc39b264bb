using MathNet.Numerics.Distributions;
using Untb.Models.Communities;
using Untb.Models.Inference;

namespace Untb.Models.Tests.Reference;

/// <summary>How often AICc picks the distribution that a sample was drawn from, with Math.NET's own samplers.</summary>
internal static class ModelChoiceAudit
{
    /// <summary>Those with samplers here. Each has a median abundance of 1 to 7.</summary>
    public static IReadOnlyList<Candidate> Candidates { get; } =
    [
        Candidate.LogSeries,
        Candidate.PoissonLognormal,
        Candidate.NegativeBinomial,
        Candidate.Zipf,
        Candidate.Geometric,
        Candidate.LogisticJ,
    ];

    public static Community Sample(Candidate candidate, int richness, Random random)
    {
        // All but Zipf's tail beyond 100,000 are exact.
        int FromWeights(Func<int, double> weight, int most)
        {
            var left = random.NextDouble() * Enumerable.Range(1, most).Sum(weight);
            return Enumerable.Range(1, most).FirstOrDefault(n => (left -= weight(n)) <= 0, most);
        }

        int Draw() =>
            candidate switch
            {
                Candidate.LogSeries => FromWeights(n => Math.Pow(0.98, n) / n, 1200),
                Candidate.PoissonLognormal => Poisson.Sample(random, LogNormal.Sample(random, 1.5, 1.2)),
                Candidate.NegativeBinomial => Poisson.Sample(random, 1e-300 + Gamma.Sample(random, 0.5, 0.05)),
                Candidate.Zipf => ByRejection(1.8, random),
                Candidate.Geometric => Geometric.Sample(random, 0.1),
                _ => FromWeights(n => (1.0 / n) - (1 / 100.0), 99),
            };
        return new([.. Enumerable.InfiniteSequence(0, 1).Select(_ => Draw()).Where(n => n > 0).Take(richness)]);
    }

    /// <summary>
    /// The shares of samples in which the true distribution has the lowest AICc, and is within 2 of it.
    /// </summary>
    public static (double Best, double Close) Run(Candidate truth, int richness, int samples)
    {
        double Difference(int seed) =>
            DistributionComparison
                .Run(Sample(truth, richness, new Random(seed)), Candidates)
                .Single(each => each.Candidate == truth)
                .Difference;
        var differences = Enumerable.Range(0, samples).AsParallel().Select(Difference).ToList();
        return (differences.Average(each => each == 0 ? 1.0 : 0), differences.Average(each => each < 2 ? 1.0 : 0));
    }

    // Devroye (1986), X.6.1.
    private static int ByRejection(double exponent, Random random)
    {
        var scale = Math.Pow(2, exponent - 1);
        while (true)
        {
            var n = Math.Floor(Math.Pow(1 - random.NextDouble(), -1 / (exponent - 1)));
            var ratio = Math.Pow(1 + (1 / n), exponent - 1);
            if (n <= 100_000 && random.NextDouble() * n * (ratio - 1) / (scale - 1) <= ratio / scale)
            {
                return (int)n;
            }
        }
    }
}
