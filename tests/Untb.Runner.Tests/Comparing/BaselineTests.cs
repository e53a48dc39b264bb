namespace Untb.Runner.Tests;

public class BaselineTests : Sandbox
{
    private const string Spec = "untb: 1\ndata: wood.csv\nanalyses: [summary]";

    [Fact]
    public void The_output_folder_can_be_the_baseline_from_the_first_run_on()
    {
        string[] flags = ["--baseline", In("results"), "--summary", In("summary.md"), "--fail-on-change"];
        Write("wood.csv", "species,count\nash,4\noak,2\n");
        Run(Spec, flags).Succeeds("nothing to compare with");
        Assert.Contains("There are no old results", File.ReadAllText(In("summary.md")));

        Write("wood.csv", "species,count\nash,4\noak,2\n<b>yew|,5\n");
        Assert.True((bool)Run(Spec, flags).Exits(1).Json["diff"]!["changed"]!);
        var summary = File.ReadAllText(In("summary.md"));
        Assert.Contains("| **6 → 11** | **2 → 3** |", summary);
        Assert.Contains(@"| ash | &lt;b&gt;yew\| |", summary);
        var report = File.ReadAllText(In("results/spec/report.html"));
        Assert.Contains("6 → 11", report[report.IndexOf("<h2>What changed", StringComparison.Ordinal)..]);
        Assert.DoesNotContain("<b>yew", report);

        On(Spec, "run", flags).Succeeds("No change.");
    }

    [Fact]
    public void An_archive_of_another_name_is_the_baseline_of_a_lone_spec() =>
        On(Neutral, "run", "--baseline", Fixture("formats-1/sweep.zip")).Succeeds("Table power is gone.");

    [Fact]
    public void Flags_that_leave_nothing_to_compare_are_refused()
    {
        Run(Neutral, "--fail-on-change").IsRefused("--baseline");
        Run(Neutral, "--baseline", In("results"), "--shard", "1/2").IsRefused("a shard writes no tables");
    }
}
