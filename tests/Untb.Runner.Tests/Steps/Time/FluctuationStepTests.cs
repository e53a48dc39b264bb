using System.Text;

namespace Untb.Runner.Tests;

public class FluctuationStepTests : Sandbox
{
    private const string Lottery = """
        untb: 1
        grid: {k: [0, 0.3]}
        model: {type: lottery, size: 1000, m: 0.05, k: $k, redraw: 1, censuses: 5, interval: 1}
        metacommunity: {type: logseries, theta: 10}
        replicates: 40
        tests: {fluctuation: {bootstrap: 100}}
        """;

    private static readonly string[] Years = ["2001", "2002", "2004", "2007"];

    [Fact]
    public void A_changing_environment_is_rejected_and_drift_is_not()
    {
        Run(Lottery).Succeeds("The power of the fluctuation test");
        var power = Column("power", "power");
        Assert.InRange(power[0], 0, 0.15);
        Assert.InRange(power[1], 0.8, 1);
        Assert.Equal([5.0], Column("fluctuation", "censuses").Distinct());
    }

    [Fact]
    public void The_command_leads_with_change_and_names_the_species() =>
        Untb("test", Write("census.csv", Census(Years)), "--time", "year", "--pool", "--bootstrap", "200")
            .Succeeds(
                "The change between censuses may depart from neutral drift",
                "strong neutral immigration could give that too",
                "least likely under drift: boom went from",
                "cannot tell a changing environment from lasting selection",
                "The dominance test asks"
            );

    [Fact]
    public void A_site_with_one_census_gets_a_status_and_an_empty_year_is_passed_over()
    {
        Write("census.csv", Census(Years) + "lone,2001,boom,4\nlone,2001,s1,9\nnorth,2003,boom,0\n");
        Run("untb: 1\ndata: {file: census.csv, time: year}\ntests: [fluctuation]")
            .Succeeds("lone (there is only one census)");
        var rows = Table("fluctuation").Rows.Select(row => $"{row["sample"]} {row["censuses"]} {row["status"]}");
        Assert.Equal(["north 4 ok", "south 4 ok", "lone 1 one_census"], rows);
        Assert.Equal([2001, 2002, 2004], Column("fluctuation_species", "time_from").Distinct());
        Assert.Equal([5, 4, 1], Column("overview", "samples"));
        Assert.True(File.Exists(In("results/spec/figures/fluctuation_trajectories.svg")));
    }

    [Fact]
    public void Dates_give_the_p_values_of_years_and_can_share_a_grid_with_them()
    {
        Write("years.csv", Census(Years));
        Write("dates.csv", Census(["25/6/2001", "3/7/2002", "1/7/2004", "30/6/2007"]));
        Run("untb: 1\ngrid: {f: [years.csv, dates.csv]}\ndata: {file: $f, time: year}\ntests: [fluctuation, dominance]")
            .Succeeds();
        var excess = Column("fluctuation", "excess");
        Assert.Equal(excess[..2], excess[2..]);
        var times = Table("overview").Rows.Select(row => $"{row["time"]}").Distinct();
        Assert.Equal([.. Years, "2001-06-25", "2002-07-03", "2004-07-01", "2007-06-30"], times);
    }

    [Fact]
    public void Tags_reveal_recruits_that_favour_some_species_of_every_abundance()
    {
        // A tenth of every species dies, and all the recruits go to every other species.
        var census = new StringBuilder("tag,year,species\n");
        foreach (var species in Enumerable.Range(0, 12))
        {
            foreach (var tree in Enumerable.Range(0, 110))
            {
                census.Append(tree < 100 ? $"t{species}-{tree},2000,s{species}\n" : "");
                census.Append(tree is >= 10 and < 100 ? $"t{species}-{tree},2005,s{species}\n" : "");
                census.Append(tree < 20 && species % 2 == 0 ? $"r{species}-{tree},2005,s{species}\n" : "");
            }
        }

        Write("trees.csv", census.ToString());
        Run("untb: 1\ndata: {file: trees.csv, time: year, unique: tag}\ntests: [fluctuation]")
            .Succeeds("departs from neutral drift", "what the deaths and recruits allow");

        // Each changes by 10, where drift gives a variance of 2 × 100 × -ln 0.9, less its twelfth.
        Assert.Equal(100 / (200 * -Math.Log(0.9) * 11 / 12), Column("fluctuation", "turnover_ratio")[0], 0.02);
        Assert.InRange(Column("fluctuation", "excess_p_value")[0], 0.05, 1);
    }

    [Theory]
    [InlineData("data: census.csv", "name the column of years or dates")]
    [InlineData(
        "model: {type: neutral, size: 50, m: 0.1}\nmetacommunity: {type: logseries, theta: 5}",
        "model.censuses"
    )]
    public void It_needs_times(string source, string wayOut)
    {
        Write("census.csv", "species,count\nash,3\noak,9\n");
        Run($"untb: 1\n{source}\ntests: [fluctuation]").IsRefused("it needs repeated censuses", wayOut);
    }

    [Fact]
    public void A_mistake_in_the_model_is_the_only_error() =>
        Assert.DoesNotContain("repeated", Run(Lottery.Replace("m: 0.05", "m: 7")).IsRefused("model.m").Errors);

    [Fact]
    public void Analyses_of_many_samples_work_within_each_time()
    {
        const string Analyses =
            "analyses: {multi_sample: {bootstrap: 20}, sloan: {neutral_tables: 0}, gst: {bootstrap: 0}}";
        Write("census.csv", Census(Years));
        Run($"untb: 1\ndata: {{file: census.csv, time: year}}\n{Analyses}").Succeeds("over 4 times");
        var (theta, gst) = (Column("multi_sample", "theta_hat"), Column("gst", "gst"));
        Assert.Equal([2001, 2002, 2004, 2007], Column("sloan", "time"));
        Assert.Equal(theta, Column("overview", "theta_hat"));

        Run($"untb: 1\ndata: {{file: census.csv, site: plot, where: {{year: '2004'}}}}\n{Analyses}").Succeeds();
        Assert.Equal([theta[2]], Column("multi_sample", "theta_hat"));
        Assert.Equal(gst[4..6], Column("gst", "gst"));
    }

    [Fact]
    public void A_collapse_is_mentioned_although_it_is_not_tested() =>
        Untb("test", Write("reef.csv", "year,a,b,c,d,e\n1981,900,500,40,300,0\n1983,0,3,60,1,20\n"), "--time", "year")
            .Succeeds("only weakly alike", "not at the total, which varied between 84 and 1,740");

    [Fact]
    public void Columns_of_years_are_offered_as_times()
    {
        var census = Write("census.csv", ",2001,2002,2003\nAH,4,0,7\nDM,9,12,0\nPP,0,3,5\nOT,1,1,2\n");
        Assert.Matches(@"1\. .*\n.*--time header", Untb("test", census).IsRefused().Errors);
        Untb("test", census, "--time", "year").IsRefused("--time header");
    }

    [Fact]
    public void A_spec_can_plot_against_time()
    {
        Write("census.csv", Census(Years));
        Run(
                "untb: 1\ndata: {file: census.csv, time: year}\nplots: [{table: summary, x: time, y: shannon}]"
            )
            .Succeeds();
        Assert.Contains("2004", File.ReadAllText(In("results/spec/figures/plot_1.svg")));
    }

    [Fact]
    public void Preparing_by_pool_is_reading_with_pool()
    {
        Write("census.csv", Census(Years));
        Run("untb: 1\ndata: {file: census.csv, time: year, pool: true}\ntests: [fluctuation]").Succeeds();
        var excess = Column("fluctuation", "excess");
        Run("untb: 1\ndata: {file: census.csv, time: year}\nprepare: [pool]\ntests: [fluctuation]").Succeeds();
        Assert.Equal(excess, Column("fluctuation", "excess"));
    }

    [Fact]
    public void Commands_for_one_time_say_so()
    {
        var census = Write("census.csv", Census(Years));
        Untb("power", census, "--time", "year").IsRefused("is for one census");
        Untb("compare", census, "--time", "year", "--by", "plot").IsRefused("leave out --time");
    }

    [SharedFact]
    public void The_rodents_of_Portal_do_not_drift() =>
        Untb("test", Repository.Shared("data/portal-rodents.csv"), "--site", "plot", "--time", "year", "--pool")
            .Succeeds("The change between censuses departs from neutral drift");

    // Twenty species that vary as samples do, and one that swings fourfold.
    private static string Census(string[] times)
    {
        string[] plots = ["north", "south"];
        var random = new Random(5);
        var lines =
            from plot in plots
            from time in times.Index()
            from species in Enumerable.Range(0, 21)
            let mean = species == 0 ? 100 + (300 * (time.Index % 2)) : 200.0 / species
            let count = MathNet.Numerics.Distributions.Poisson.Sample(random, mean)
            select $"{plot},{time.Item},{(species == 0 ? "boom" : $"s{species}")},{count}\n";
        return $"plot,year,species,count\n{string.Concat(lines)}";
    }
}
