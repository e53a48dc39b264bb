using MathNet.Numerics.Distributions;
using Untb.Models.Communities;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

public class SubsamplingTests
{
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
}
