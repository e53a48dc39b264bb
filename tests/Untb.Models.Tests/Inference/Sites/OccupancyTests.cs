using Untb.Models.Communities;
using Untb.Models.Inference;
using Untb.Models.Likelihood;
using Untb.Models.Randomness;
using Untb.Models.Tests.Reference;

namespace Untb.Models.Tests;

public class OccupancyTests
{
    [Fact]
    public void No_class_of_abundance_is_flagged_too_often_in_a_lognormal_pool()
    {
        var audit = new FlagAudit(FlagAudit.Lognormal(20_000, 1.5), [.. Enumerable.Repeat(900, 14)], [2000]);
        var classes = audit.Run(tables: 10, seed: 1);
        Assert.InRange(classes[3].Taxa, 40, 200);

        // 5%, and 4.4 of its standard errors.
        Assert.All(
            classes,
            each => Assert.InRange(each.Flagged, 0, 0.05 * each.Taxa + 4.4 * Math.Sqrt(0.05 * each.Taxa))
        );
        Assert.Contains(classes, each => each.Flagged > 0);
    }

    // Without dispersal limitation each individual falls into a sample by itself, whatever the pool.
    [Theory]
    [InlineData(3)]
    [InlineData(12)]
    [InlineData(30)]
    public void The_expected_occupancy_is_that_of_the_taxons_own_total(int total)
    {
        var table = new SiteTable(10, Enumerable.Range(0, 2000).Select(each => new Occurrence[] { new(each % 10, 5) }));
        var fit = new MultiSampleFit(5000, [.. table.Sizes.Select(_ => double.PositiveInfinity)], 0, 2);
        var verdict = new OccupancyTest(table.Sizes, fit, 1000, new RandomSource(1)).Judge(total, occupied: 1);

        // The occupancy's standard deviation is about 1, and there are at least 400 peers.
        Assert.Equal(10 * (1 - Math.Pow(0.9, total)), verdict.Expected, 4.4 / Math.Sqrt(400));
        Assert.Equal(OccupancyClass.Below, verdict.Flag);
    }

    [Fact]
    public void Chance_can_flag_only_what_lies_in_a_thin_enough_tail()
    {
        var law = new OccupancyLaw();
        foreach (var occupied in Enumerable.Range(0, 1000).Select(peer => peer < 10 ? 1 : 2))
        {
            law.Add(occupied, weight: 3);
        }

        Assert.Equal(0.01, law.ChanceOfFlag, 1e-12);
        Assert.Equal(2 * 11 / 1001.0, law.Judge(1).PValue, 1e-12);
    }
}
