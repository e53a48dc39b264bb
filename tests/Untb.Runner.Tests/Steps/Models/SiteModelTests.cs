namespace Untb.Runner.Tests;

/// <summary>A replicate of several sites is to every step what a census is.</summary>
public class SiteModelTests : Sandbox
{
    private const string Sites = """
        untb: 1
        model: {type: neutral, size: 200, immigrants: 30, sites: 6}
        metacommunity: {type: logseries, theta: 15}
        replicates: 12
        analyses: {abundances: null, multi_sample: {bootstrap: 39}, sloan: {neutral_tables: 0}, gst: {bootstrap: 0}}

        """;

    [Fact]
    public void A_replicate_gives_the_estimates_that_it_would_as_a_census()
    {
        On(Sites, "run", "--csv").Succeeds("sets of sites", "median estimates of θ", "Sloan's model has a median Nm");
        Assert.Equal(["replicate", "sample"], Table("abundances").Schema.Columns.Take(2).Select(each => each.Name));
        (string Table, string Column)[] estimates =
            [("multi_sample", "theta_hat"), ("sloan", "nm_hat"), ("gst", "gst")];
        var simulated = estimates
            .Select(each => Table(each.Table).Rows.Where(row => row["replicate"] == 11).Select(row => row[each.Column]))
            .ToList();

        File.Copy(In("results/spec/abundances.csv"), In("census.csv"));
        const string Data = "data: {file: census.csv, site: sample, count: abundance, where: {replicate: 11}}";
        Run($"untb: 1\n{Data}\n{Sites.Split('\n')[^2]}").Succeeds();
        Assert.All(estimates.Zip(simulated), pair =>
            Assert.Equal(pair.Second, Table(pair.First.Table).Rows.Select(row => row[pair.First.Column]))
        );
    }

    [Theory]
    [InlineData("analyses")]
    [InlineData("tests")]
    public void The_joint_test_gets_its_power(string section)
    {
        var spec = Sites[..Sites.IndexOf("analyses", StringComparison.Ordinal)];
        Run($"{spec}{section}: {{multi_sample: {{bootstrap: 39, alpha: 0.5}}}}").Succeeds("of 12 sets of sites");
        var joint = Table("multi_sample_test").Rows.Where(row => row["statistic"] == "joint").ToList();
        var power = Table("power").Rows.Single();
        Assert.Equal(("multi_sample", 12), (power["test"].ToString(), power["replicates"].Integer));
        Assert.Equal(joint.Count(row => row["p_value"].Real <= 0.5), power["rejections"].Integer);
        Assert.All(joint, row => Assert.Equal(row["p_value"].Real <= 0.5, row["rejected"].IsTrue));
    }

    [Fact]
    public void A_test_of_each_site_counts_a_replicate_once_and_allows_for_its_sites()
    {
        Run(Sites, "--set", "analyses=null", "--set", "tests={dominance: {bootstrap: 100, alpha: 0.4}}").Succeeds();
        var replicates = Table("dominance").Rows.GroupBy(row => row["replicate"]).ToList();

        // Benjamini and Hochberg reject if the k-th smallest of n p-values is below k/n of the level.
        static bool Rejects(IEnumerable<double> ps) => ps.Order().Where((p, rank) => p < 0.4 * (rank + 1) / 6).Any();
        var expected = replicates.Count(sites => Rejects(sites.Select(row => row["p_value"].Real)));
        Assert.Equal((12, expected), ((int)Column("power", "replicates")[0], (int)Column("power", "rejections")[0]));
        Assert.Equal(expected, replicates.Count(sites => sites.Any(row => row["p_adjusted"].Real < 0.4)));
    }

    [Fact]
    public void Pooled_sites_have_no_joint_test()
    {
        const string Test = "tests={multi_sample: null}";
        On(Sites + "prepare: pool", "check", "--set", "analyses=null", "--set", Test).IsRefused("do not pool them");
        On(Sites, "check", "--set", "analyses=null", "--set", "tests={multi_sample: {bootstrap: 0}}")
            .IsRefused("leave its test out");
    }

    [Fact]
    public void Immigrants_stand_for_m_at_any_size()
    {
        Run(Neutral, "--set", "model.m=null", "--set", "model.immigrants=49").Succeeds();
        Assert.Contains("[size: 50; immigrants: 49]", File.ReadAllText(In("results/spec/report.html")));
        On(Neutral, "check", "--set", "model.immigrants=49").IsRefused("'m' follows from model.immigrants");

        // With every immigrant a new species, the mean richness is Ewens' with I for θ.
        var richness = Enumerable.Range(0, 300).Sum(index => 10.0 / (10 + index));
        Run(
                "untb: 1\nmodel: {type: neutral, size: 300, immigrants: 10}\nmetacommunity: {type: even, species: inf}"
                    + $"\nexpect: {{table: summary, column: richness, aggregate: mean, near: {richness}, sigmas: 4.4}}"
            )
            .Succeeds();
    }

    [Fact]
    public void A_model_can_take_its_values_from_the_fit_of_a_census()
    {
        var spec =
            $"untb: 1\nmodel: {{type: neutral, fitted_to: '{Bci}'}}\nreplicates: 20\nanalyses: [summary, etienne]";
        On(spec, "run")
            .Succeeds("J = 21,457, θ = 47.67 and m = 0.09342", "Against the true θ = 47.67, the median estimate");
        Assert.All(Column("summary", "individuals"), size => Assert.Equal(21457, size));
        Untb("check", In("results/spec/spec.yaml")).Succeeds();
        On(spec, "check", "--set", "model.size=9").IsRefused("'size' follows from model.fitted_to");
        On(spec, "check", "--set", "metacommunity={type: even, species: 9}").IsRefused("'metacommunity' follows from");
        On(spec, "check", "--set", $"model.fitted_to={Write("one.txt", "9")}").IsRefused("only one species");
    }

    [Needs("sh")]
    public void A_script_prints_a_line_for_each_site_with_the_same_species()
    {
        const string Spec = "untb: 1\nmodel: {type: command, run: sh, script: model.sh, sites: 2}\nreplicates: 1\n";
        Write("model.sh", "echo 5 0 1; echo 0 2 4");
        Run(Spec + "analyses: [abundances]", "--allow-commands").Succeeds();
        Assert.Equal(
            ["1 sp1 5", "1 sp3 1", "2 sp3 4", "2 sp2 2"],
            Table("abundances").Rows.Select(row => $"{row["sample"]} {row["species"]} {row["abundance"]}")
        );
        Write("model.sh", "echo 5 0 1; echo 2 4");
        Run(Spec, "--allow-commands").Exits(3, "line 2", "with 0 where one is absent");
    }

    [Theory]
    [InlineData(239, true)]
    [InlineData(240, false)]
    public void Too_few_replicates_for_so_many_sites_get_a_warning(int bootstrap, bool isWarned)
    {
        var check = On(Sites, "check", "--set", $"tests={{dominance: {{bootstrap: {bootstrap}}}}}").Succeeds();
        Assert.Equal(isWarned, check.Errors.Contains("so the power will be too low; use at least 240"));
    }
}
