using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Inference;
using Untb.Models.Likelihood;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Tests;

public class GroupComparisonTests
{
    // There are 20 ways to choose 3 of 6 sites. The tolerance is four standard errors of 20,000 permutations.
    [Fact]
    public void A_permutation_p_value_is_that_of_all_arrangements()
    {
        var permutation = new GroupPermutation([0, 1, 0, 1, 1, 0], permutations: 20_000);
        static double RankSum(int[] groups) => groups.Select((group, rank) => group * rank).Sum();
        var asHigh = Enumerable
            .Range(0, 64)
            .Select(bits => Enumerable.Range(0, 6).Select(site => (bits >> site) & 1).ToArray())
            .Count(groups => groups.Sum() == 3 && RankSum(groups) >= 8);
        Assert.Equal(asHigh / 20.0, permutation.PValue(RankSum, new RandomSource(1), ParallelLoop.Sequential), 0.015);
        Assert.Equal(0.1, permutation.LeastPValue, 1e-12);
    }

    // The search with one I for both groups, against a scan of the plain likelihood in steps of 4% in I and θ.
    [Fact]
    public void The_likelihood_ratio_for_immigration_is_that_of_a_plain_scan()
    {
        GroupedLandscape.Group first = new(Sites: 3, Size: 40, Theta: 5, Immigrants: 4);
        var landscape = new GroupedLandscape([first, first with { Immigrants = 30 }], SharesPool: false, Spread: 0);
        var table = landscape.Sample(new RandomSource(1));
        SiteTable[] groups = [table.Only([0, 1, 2]), table.Only([3, 4, 5])];
        static IEnumerable<double> Scan(double low, int steps) =>
            Enumerable.Range(0, steps).Select(step => low * Math.Pow(1.04, step));
        static double Profile(SiteTable group, double immigrants) =>
            Scan(1, 80).Max(theta => MultiSample.LogLikelihood(group, theta, [immigrants, immigrants, immigrants]));

        var shared = Scan(2, 80).Max(immigrants => groups.Sum(group => Profile(group, immigrants)));
        var apart = groups.Sum(group => MultiSample.FitShared(group).LogLikelihood);
        var comparison = new GroupComparison(table, [0, 0, 0, 1, 1, 1], ParallelLoop.Sequential);
        Assert.Equal(2 * (apart - shared), comparison.Immigration(19, new RandomSource(1)).LikelihoodRatio, 0.02);
    }
}
