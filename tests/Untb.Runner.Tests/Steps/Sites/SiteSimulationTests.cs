using MathNet.Numerics.Statistics;

namespace Untb.Runner.Tests;

public class SiteSimulationTests : Sandbox
{
    [Fact]
    public void Neutral_tables_are_seldom_rejected_and_their_taxa_seldom_flagged()
    {
        const string Keys = "theta: 20, immigrants: 50, sites: 10, size: 200, habitats: 1, draws: 150, bootstrap: 39";
        Run($"untb: 1\nanalyses: {{site_simulation: {{{Keys}}}}}").Succeeds();

        // Of 150 tests at the 5% level, more than 21 reject about once in 100,000 times.
        Assert.InRange(Column("site_simulation", "rejected").Sum(), 0, 21);
        Assert.InRange(Column("site_simulation", "flag_false_alarms").Average(), 0.001, 0.05);

        // Within 4.4 standard errors, allowing 0.005 for the estimate's own bias.
        var errors = Column("site_simulation", "exact_ratio").ConvertAll(Math.Log);
        Assert.Equal(0, errors.Average(), 4.4 * double.Hypot(0.005, errors.StandardDeviation() / Math.Sqrt(150)));
    }

    [Fact]
    public void Strong_habitats_are_seen_more_often_than_not()
    {
        const string Spec = """
            untb: 1
            model: {type: habitats, size: 200, immigrants: 50, sites: 10, habitats: 2, strength: 1.5}
            metacommunity: {type: logseries, theta: 20}
            replicates: 50
            tests: {multi_sample: {bootstrap: 39}}
            """;
        Run(Spec).Succeeds();
        Assert.InRange(Column("power", "power").Single(), 0.5, 1);
        Run(Spec, "--set", "metacommunity={type: even, species: inf}").IsRefused("a poorer one");
    }
}
