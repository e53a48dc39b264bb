namespace Untb.Runner.Tests;

public class DriftTests : Sandbox
{
    [Fact]
    public void A_census_that_is_both_the_start_and_the_pool_gains_no_species()
    {
        var spec = $"untb: 1\nmodel: {{type: drift, census: '{Bci}', m: 0.5, steps: 50000}}\nreplicates: 3\n";
        Run(spec + $"metacommunity: {{type: data, file: '{Bci}'}}").Succeeds();
        Assert.All(Column("summary", "richness"), richness => Assert.InRange(richness, 190, 225));
        var report = File.ReadAllText(In("results/spec/report.html")).Split("The resolved spec")[0];
        Assert.Contains("starting from the census", report);
        Assert.DoesNotContain("monoculture", report);
    }

    // A generation is 50 deaths, or 25 steps, so the censuses fall at steps 20, 30 and 40.
    [Fact]
    public void Its_censuses_are_its_records_at_the_same_steps()
    {
        const string Spec = """
            untb: 1
            model: {type: drift, size: 50, nu: 0.2, steps: 20, deaths: 2, record_every: 10, censuses: 3, interval: 0.4}
            replicates: 1
            analyses: [abundances]
            """;
        Run(Spec).Succeeds();
        var recorded = Table("trajectory")
            .Rows.Where(row => row["step"].Real >= 20 && row["abundance"].Real > 0)
            .Select(row => ((row["step"].Real - 20) / 25, row["species_number"].Real, row["abundance"].Real));
        var counted = Table("abundances")
            .Rows.Select(row => (row["time"].Real, double.Parse($"{row["species"]}"[2..]), row["abundance"].Real));
        Assert.Equal(recorded.Order(), counted.Order());
        Assert.Equal([0, 10, 20, 30, 40], Column("drift", "step"));
        On(Spec, "check", "--set", "model.interval=0.02").IsRefused("shorter than one step of 2 deaths among 50");
    }

    // With m = 1 the start is soon forgotten, and the founders' numbers show who the immigrants were taken for.
    [Theory]
    [InlineData("species,count\nOAK,9\nfir,1\n", new[] { 2, 5 })]
    [InlineData("species,count\nyew,9\nash,1\n", new[] { 1, 3 })]
    [InlineData("species,count\nelm,9\nfir,1\n", new[] { 4, 5 })]
    public void Species_are_matched_by_name(string pool, int[] numbers)
    {
        Write("start.csv", "species,count\noak,100\nyew,20\nash,180\n");
        Write("pool.csv", pool);
        const string Spec = """
            untb: 1
            model: {type: drift, census: start.csv, m: 1, steps: 9000}
            metacommunity: {type: data, file: pool.csv}
            replicates: 1
            """;
        Assert.Equal(numbers[0] > 3, Run(Spec).Succeeds().Errors.Contains("shares no species' name"));
        var last = Table("trajectory").Rows.Where(row => row["step"] == 9000 && row["abundance"].Real > 0);
        Assert.Equal(numbers, last.Select(row => (int)row["species_number"].Integer));
    }
}
