namespace Untb.Runner.Tests;

/// <summary>Models with `censuses`, as a spec gives them.</summary>
public class TimeModelTests : Sandbox
{
    [Theory]
    [InlineData("neutral")]
    [InlineData("hl, gamma: 0.5")]
    [InlineData("lottery, k: 0.1, redraw: 0.1")]
    public void Samples_go_site_by_site_and_then_by_time(string model)
    {
        Run(Spec($"{model}, sites: 2, censuses: 4, interval: 0.1")).Succeeds();
        Assert.Equal(["replicate", "sample", "time"], LeadingColumns(3));
        Assert.Equal(["1", "1", "1", "1", "2", "2", "2", "2"], Table("summary").Rows.Select(row => $"{row["sample"]}"));
        Assert.Equal([0, 0.1, 0.2, 0.3, 0, 0.1, 0.2, 0.3], Column("summary", "time"));
        Assert.All(Column("summary", "individuals"), size => Assert.Equal(300, size));

        // 30 deaths and 30 recruits lie between two censuses, so species can differ by 60 only if their names match.
        var changes = Table("abundances")
            .Rows.Where(row => row["sample"].ToString() == "2" && row["time"].Real <= 0.1)
            .GroupBy(row => row["species"], row => row["abundance"].Real * (row["time"].Real == 0 ? -1 : 1));
        Assert.InRange(changes.Sum(species => Math.Abs(species.Sum())), 1, 60);
    }

    [Theory]
    [InlineData("pc, c: 1")]
    [InlineData("if, k: 0.01")]
    public void Separate_generations_need_a_whole_interval(string model)
    {
        Run(Spec($"{model}, censuses: 3")).Succeeds();
        Assert.Equal(["replicate", "time"], LeadingColumns(2));
        Assert.Equal([0, 1, 2], Column("summary", "time"));
        On(Spec($"{model}, censuses: 3, interval: 0.5"), "check").IsRefused("is 0.5", "give a whole number");
    }

    [Theory]
    [InlineData("neutral, interval: 2", "add censuses")]
    [InlineData("neutral, censuses: 10000, sites: 10000", "100,000,000 samples")]
    [InlineData("lottery, k: 0.1, redraw: 1, censuses: 101, sites: 100", "the limit is 10,000")]
    [InlineData("hl, gamma: 0.5, censuses: 2, interval: 0.001", "shorter than one step of 1 death among 300")]
    public void Bad_times_are_refused_before_any_work(string model, string message) =>
        On(Spec(model), "check").IsRefused(message);

    [Theory]
    [InlineData("model.k=2", "deaths, which will take very long; lower k")]
    [InlineData("model.redraw=0.00001", "redraws, which will take very long; raise redraw")]
    public void A_lottery_that_cannot_take_long_leaps_gets_a_warning(string change, string warning)
    {
        var spec = Spec("lottery, k: 0.5, redraw: 1");
        string[] large = ["--set", "model.size=1000000", "--set", "model.m=0.001"];
        Assert.DoesNotContain("very long", On(spec, "check", large).Succeeds().Errors);
        Assert.Contains(warning, On(spec, "check", [.. large, "--set", change]).Succeeds().Errors);
    }

    [Fact]
    public void More_censuses_extend_the_same_series()
    {
        Run(Spec("lottery, k: 0.1, redraw: 1, censuses: $years") + "grid: {years: [2, 4]}").Succeeds();
        var shannon = Column("summary", "shannon");
        Assert.Equal(shannon[..2], shannon[2..4]);
    }

    [Fact]
    public void A_calibration_sees_only_the_first_census()
    {
        const string Calibrated = """
            untb: 1
            model: {type: neutral, size: 200, m: fit}
            metacommunity: {type: logseries, theta: fit}
            targets: {richness: 20, shannon: 2.45, replicates: 40, slack: 2}
            replicates: 1
            """;
        Run(Calibrated).Succeeds();
        var alone = Column("calibration", "m");
        Run(Calibrated + "\ngrid: {years: [2, 5]}", "--set", "model.censuses=$years").Succeeds();
        Assert.Equal([.. alone, .. alone], Column("calibration", "m"));
    }

    [Fact]
    public void A_calibrated_lottery_meets_its_targets_in_the_first_subsample()
    {
        const string Calibrated = """
            untb: 1
            model: {type: lottery, size: 200, m: fit, k: 0.05, redraw: 0.5, censuses: 2}
            metacommunity: {type: logseries, theta: fit}
            prepare: [subsample: {size: 80}]
            targets: {richness: 25, shannon: 2.85, replicates: 20, slack: 2}
            replicates: 50
            """;
        Run(Calibrated).Succeeds();

        // One community's richness has a standard deviation of about 3.5, so 4 is four standard errors of both stages.
        var first = Table("summary").Rows.Where(row => row["time"].Real == 0 && row["solution"] == 1);
        Assert.Equal(25, first.Average(row => row["richness"].Real), tolerance: 4);
    }

    private static string Spec(string model) =>
        $"untb: 1\nmodel: {{type: {model}, size: 300, m: 0.1}}\nmetacommunity: {{type: logseries, theta: 8}}\n"
        + "replicates: 1\nanalyses: [summary, abundances]\n";

    private IEnumerable<string> LeadingColumns(int count) =>
        Table("summary").Schema.Columns.Take(count).Select(each => each.Name);
}
