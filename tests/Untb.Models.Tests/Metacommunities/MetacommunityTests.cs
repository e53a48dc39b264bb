using Untb.Models.Metacommunities;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

public class MetacommunityTests
{
    [Fact]
    public void A_whole_finite_metacommunity_has_Ewens_richness() =>
        AssertMean(Enumerable.Range(0, 5_000_000).Sum(index => 50.0 / (50 + index)), Draw(300, random =>
            {
                var pool = Metacommunity.LogSeries(50, 5_000_000).Realise(random);
                pool.RevealAll();
                return (double)pool.Revealed;
            }));
}
