namespace Untb.Runner.Tests;

public class TargetsTests : Sandbox
{
    private const string Spec = """
        untb: 1
        model: {type: pc, c: 10, m: fit}
        metacommunity: {type: logseries, theta: fit}
        targets: {data: wood.csv}
        replicates: 2

        """;

    public TargetsTests() => File.Copy(Fixture("wood.csv"), In("wood.csv"));

    [Fact]
    public void The_size_is_that_of_the_census_and_the_resolved_spec_says_so()
    {
        Assert.DoesNotContain("warning", Run(Spec).Succeeds().Errors);
        Assert.Equal([448, 448], Column("summary", "individuals"));
        Assert.Contains("size: 448", File.ReadAllText(In("results/spec/spec.yaml")));
        Assert.Equal(0, Run(Spec, "--set", "model.size=448").Succeeds().Steps.Computed);
    }

    [Fact]
    public void Another_size_gets_a_warning() =>
        On(Spec, "check", "--set", "model.size=500").Succeeds("holds 448 individuals, but model.size is 500");

    [Fact]
    public void The_size_is_asked_for_only_where_no_census_could_give_it()
    {
        On(Spec, "check", "--set", "targets={richness: 9, shannon: 2}").IsRefused("needs 'size'");
        Assert.DoesNotContain("size", On(Spec, "check", "--set", "targets.data=lost.csv").IsRefused("lost.csv").Errors);
    }

    [Theory]
    [InlineData("{richness: 500, shannon: 2}", "500 species cannot be found among 100 individuals")]
    [InlineData("{richness: 10, shannon: 3}", "more than 10 species can have, which is 2.303")]
    public void Impossible_targets_are_refused_by_check_but_still_run(string targets, string message)
    {
        string[] flags = ["--set", "model.size=100", "--set", $"targets={targets}"];
        On(Spec, "check", flags).IsRefused(message);
        Run(Spec, flags).Succeeds("warning: ", message);
        Assert.Equal("no_solution", Table("calibration").Rows.Single()["status"]);
    }

    [Fact]
    public void A_sweep_may_stray_into_impossible_cells()
    {
        Run(Spec + "grid: {size: [10, 448]}", "--set", "model.size=$size").Succeeds("some cells will have no solution");
        Assert.Equal("16 species cannot be found among 10 individuals", Table("calibration").Rows.First()["reason"]);
    }

    // Ewens' formula with the wood's richness has a mean index of about 1.85, and the wood's own is 1.865.
    [Fact]
    public void A_borderline_case_is_called_one_whatever_the_seed()
    {
        Run(Spec + "grid: {draw: [1, 2, 3, 4]}\nseed: $draw").Succeeds("4 borderline");
        Assert.All(Table("calibration").Rows, row => Assert.Contains("very edge", row["reason"].ToString()));
    }
}
