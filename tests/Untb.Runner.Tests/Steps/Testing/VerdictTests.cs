using System.Text.RegularExpressions;

namespace Untb.Runner.Tests;

/// <summary>The two tests of neutrality, as a user meets them.</summary>
public class VerdictTests : Sandbox
{
    private const string Even = "40 40 40 40 40 40 40 40 40 40 40 40 40 40 40 40 40 40 40 40";
    private const string Dominated = "3000 9 8 8 7 7 6 6 5 5 4 4 3 3 3 2 2 2 2 1 1 1 1 1 1 1";
    private const string Both = "tests={neutrality: {bootstrap: 50}, dominance: {bootstrap: 50}}";

    [Theory]
    [InlineData(Even, "departs from neutrality: it is too even")]
    [InlineData(Dominated, "departs from neutrality: it is too dominated")]
    [InlineData("167 99 57 42 26 17 11 9 6 5 2 2 1 1 1 1", "No departure from neutrality was found")]
    public void The_verdict_has_a_direction_and_both_tests_are_reported(string counts, string verdict) =>
        Untb("test", Census(counts)).Succeeds(verdict, "The neutrality test asks", "The dominance test asks");

    [Fact]
    public void A_sample_that_cannot_be_tested_gets_no_verdict() =>
        Untb("test", Census("1 1 1")).Succeeds("cannot be tested on this sample: every species has just one");

    // By the reference, the dominance test gives 0.13 here and the other 0.6.
    [Fact]
    public void A_rejection_that_would_not_survive_running_two_tests_is_called_weak() =>
        Untb("test", Bci, "--pool", "--alpha", "0.2").Succeeds("may depart", "would not hold at the level of 0.1");

    [Fact]
    public void Too_few_replicates_to_ever_reject_get_a_warning() =>
        Untb("test", Census(Even), "--bootstrap", "19")
            .Succeeds(
                "dominance test to establish a p-value below alpha; use at least 40",
                "too few replicates to decide"
            );

    [Fact]
    public void The_released_columns_keep_their_places() =>
        Assert.StartsWith(
            "sample,theta_hat,m_hat,log_likelihood,p_value,bootstrap,rejected,status,"
                + "dominance_ratio,dominance_p_value\n",
            Untb("test", Census(Even), "--format", "csv").Succeeds().Output
        );

    [Fact]
    public void The_table_for_people_has_the_numbers_of_the_one_for_programs()
    {
        var file = Write(
            "a.csv",
            "plot,a,b,c,d,e,f\np1,30,30,30,30,30,30\np2,0,0,0,0,0,0\np3,200,1,1,1,1,1\np4,40,20,9,4,2,1"
        );
        var exact = Untb("test", file, "--format", "json").Json[2]!;
        var text = Untb("test", file)
            .Succeeds("Of the 3 samples that could be tested", "p2 (there are no individuals)")
            .Output;
        string[] columns = ["p_value", "p_adjusted", "dominance_ratio", "dominance_p_value", "dominance_p_adjusted"];
        Assert.Equal(
            columns.Select(column => $"{(double)exact[column]!:g3}"),
            text.Split('\n')[3].Split(' ', StringSplitOptions.RemoveEmptyEntries).Skip(1)
        );
    }

    [Fact]
    public void Many_samples_are_adjusted_for_and_the_extreme_ones_drawn()
    {
        Run($"untb: 1\ndata: {Bci}\ntests: [neutrality]").Succeeds("none can be singled out", "none survives");
        var p = Column("neutrality", "p_value").ConvertAll(value => Math.Max(value, 1 / 1001.0));
        double Adjusted(double own) =>
            p.Where(other => other >= own).Min(other => other * 50 / p.Count(x => x <= other));
        Assert.All(p.Zip(Column("neutrality", "p_adjusted")), pair =>
            Assert.Equal(Adjusted(pair.First), pair.Second, 12)
        );

        var figure = File.ReadAllText(In("results/spec/figures/bootstrap.svg"));
        var titles = Regex.Matches(figure, "font-size=\"13\" [^>]*>([0-9]+)<");
        Assert.Equal(
            Table("neutrality").Rows.OrderBy(row => row["p_value"].Real).Take(12).Select(row => $"{row["sample"]}"),
            titles.Select(title => title.Groups[1].Value)
        );
    }

    [Fact]
    public void A_p_value_of_zero_is_shown_as_a_bound_but_stored_as_it_is()
    {
        const string Expect = "expect: [{table: neutrality, column: p_value, between: [0.5, 1]}]";
        On($"untb: 1\ndata: {Census(Even)}\ntests: [neutrality]\n{Expect}", "run")
            .Exits(1, "p < 0.001", "ours is <0.001");
        Assert.Equal([0], Column("neutrality", "p_value"));
        Assert.Contains(">&lt;0.001</td>", File.ReadAllText(In("results/spec/report.html")));
        Untb("show", In("results/spec/neutrality.parquet")).Succeeds("<0.001");
        Untb("test", Census(Even)).Succeeds("<0.001");
    }

    [Fact]
    public void Power_and_detectability_have_a_row_for_each_test()
    {
        Run(Sweep, "--set", Both, "--set", "analyses={detectability: {along: c}}").Succeeds();
        var power = Table("power").Rows.ToList();
        Assert.Equal(["neutrality", "dominance", "neutrality", "dominance"], power.Select(row => $"{row["test"]}"));
        Assert.All(power, row =>
            Assert.Equal(
                Table($"{row["test"]}").Rows.Count(each => each["c"] == row["c"] && each["rejected"].IsTrue),
                row["rejections"].Integer
            )
        );
        Assert.Equal(
            ["neutrality", "dominance"],
            Table("detectability").Rows.Select(row => $"{row["test"]}").Distinct()
        );
    }

    [Fact]
    public void Power_does_not_bring_a_test_that_was_not_asked_for()
    {
        Run(Sweep, "--set", "tests=[dominance]").Succeeds();
        Assert.Equal(2, Table("power").RowCount);
        Assert.False(File.Exists(In("results/spec/neutrality.parquet")));
    }

    [Theory]
    [InlineData("test")]
    [InlineData("Test")]
    [InlineData("direction")]
    [InlineData("ratio")]
    public void An_axis_keeps_its_name_when_a_column_gets_it_later(string axis)
    {
        var spec = Sweep.Replace("{c: [", $"{{{axis}: [", StringComparison.Ordinal).Replace("$c", $"${axis}");
        Run(spec, "--set", $"analyses={{detectability: {{along: {axis}}}}}").Succeeds();
        Assert.Equal([0.5, 4], Column("power", axis));
        Run(spec, "--set", Both).Succeeds("dominance test");
        Assert.Equal([0.5, 4], Column("dominance", axis).Distinct());
        Assert.True(Table(axis is "test" or "Test" ? "power" : "dominance").Schema.Has($"{axis.ToLowerInvariant()}_"));
    }

    [Fact]
    public void The_same_holds_for_the_adjusted_p_value()
    {
        Run($"untb: 1\ngrid: {{p_adjusted: [1, 2]}}\nseed: $p_adjusted\ndata: {Census(Even)}\ntests: [neutrality]")
            .Succeeds("rejects neutrality in 2 of the grid");
        Assert.Equal([1, 2], Column("neutrality", "p_adjusted"));
        Assert.Equal([1 / 1001.0, 1 / 1001.0], Column("neutrality", "p_adjusted_"));
    }

    private string Census(string counts) => Write("census.txt", counts.Replace(' ', '\n'));
}
