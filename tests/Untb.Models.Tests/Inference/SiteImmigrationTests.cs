using Untb.Models.Inference;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

/// <summary>Expected values are those of R's untb 1.7-7.</summary>
public class SiteImmigrationTests
{
    [SharedFact]
    public void Immigration_by_site_matches_R_on_the_Ghats_plots()
    {
        var rows = File.ReadLines(Repository.Shared("data/ghats.csv")).Skip(1).Select(line => line.Split(',')).ToList();
        var estimates = SiteImmigration.Estimate([
            .. Enumerable
                .Range(1, 50)
                .Select(plot => rows.Select((row, species) => (species, int.Parse(row[plot]))).ToList()),
        ]);
        Assert.All([(0, 0.07268861932), (1, 0.04680880076), (49, 0.05492712272)], each =>
            AssertClose(each.Item2, estimates[each.Item1].M, 1e-8)
        );
    }
}
