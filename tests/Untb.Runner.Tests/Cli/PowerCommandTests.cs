using Serilog.Core;
using Untb.Runner.Cli;
using Untb.Runner.Execution;
using Untb.Runner.Planning;
using Untb.Runner.Specs;

namespace Untb.Runner.Tests;

public class PowerCommandTests : Sandbox
{
    private static readonly string[] Small = ["--models", "pc", "--strengths", "10", "--replicates", "10"];

    public PowerCommandTests() => File.Copy(Fixture("wood.csv"), In("wood.csv"));

    [Fact]
    public void A_rival_is_never_found_or_unable_to_look_like_the_census()
    {
        Power("wood.csv", Small)
            .Succeeds(
                "No departure from neutrality was found",
                "model=pc, pool=logseries: never found at strength 10",
                "model=pc, pool=even: unable to look like this census at strength 10",
                "its best match has almost every recruit an immigrant"
            );
        Assert.Contains("unable to look like this census", File.ReadAllText(In("results/wood-power/report.html")));
    }

    // One dominant over many species of like abundance is what `if` makes of an even pool, and far from neutral.
    [Fact]
    public void A_rival_is_found_from_some_strength_on()
    {
        Write("odd.txt", string.Join('\n', Enumerable.Repeat(10, 40).Prepend(600)));
        Power("odd.txt", "--models", "if", "--pools", "even", "--strengths", "0.1,1", "--replicates", "20")
            .Succeeds("too dominated", "found from strength 0.1 on", "by neutrality and", "by dominance");
    }

    [Fact]
    public void The_table_has_a_row_for_each_model_pool_strength_solution_and_test()
    {
        string[] flags = ["--models", "pc,hl", "--pools", "logseries", "--strengths", "pc=3,10", "--strengths", "0.9"];
        var rows = Power("wood.csv", [.. flags, "--replicates", "5", "--format", "json"]).Succeeds().Json.AsArray();
        Assert.Equal(
            ["pc logseries 3 1", "pc logseries 10 1", "hl logseries 0.9 1"],
            rows.Where(row => (string?)row!["test"] == "dominance")
                .Select(row => $"{row!["model"]} {row["pool"]} {row["strength"]} {row["solution"]}")
        );
        Assert.Equal(6, rows.Count);
    }

    [Fact]
    public void The_spec_reruns_from_the_cache_and_is_not_overwritten_once_edited()
    {
        File.Move(In("wood.csv"), In("bois \"é\": #1.csv"));
        var spec = In("results/bois \"é\": #1-power.yaml");
        string[] flags = [.. Small, "--where", "plot=north"];
        Power("bois \"é\": #1.csv", flags).Succeeds("J = 222");
        var rerun = Untb("run", spec, "--out", In("results"), "--cache", In(".untb"), "--format", "json");
        Assert.Equal(0, rerun.Succeeds("J = 222").Steps.Computed);

        Power("bois \"é\": #1.csv", [.. flags, "--seed", "2"]).Succeeds();
        Assert.Contains("seed: 2", File.ReadAllText(spec));
        File.AppendAllText(spec, "# mine\n");
        Power("bois \"é\": #1.csv", flags).Succeeds("0 steps computed", "#1-power-2.yaml");
        Assert.EndsWith("# mine\n", File.ReadAllText(spec));
    }

    [Theory]
    [InlineData("--models", "pcc", "did you mean 'pc'?")]
    [InlineData("--pools", "flat", "choose from logseries, even")]
    [InlineData("--strengths", "3", "too much for hl, whose gamma is at most 1")]
    [InlineData("--strengths", "1;2", "is not a number")]
    [InlineData("--strengths", "msl=1", "is not among the models")]
    [InlineData("--alpha", "5", "--alpha")]
    [InlineData("--where", "plot=west", "west")]
    public void A_wrong_flag_is_refused_before_anything_is_written(string flag, string value, string message)
    {
        Power("wood.csv", flag, value).IsRefused(message);
        Assert.False(Directory.Exists(In("results")));
    }

    [Fact]
    public void A_census_that_cannot_be_tested_is_refused()
    {
        Write("one.txt", "40\n");
        Power("one.txt").IsRefused("there is only one species");
    }

    [Fact]
    public void Progress_names_the_step_that_it_waits_for_and_the_time_left()
    {
        var specs = SpecSet.Load([Write("spec.yaml", Sweep)], new SpecRequest());
        var blocks = Planner.Compile(specs.Specs).Nodes.Where(node => node.Step.Name == "pc").ToList();
        var tally = new Tally(blocks, Logger.None);
        var onCluster = new Tally(blocks, Logger.None);
        onCluster.Finished(blocks[0], seconds: null);
        Assert.Equal("1/4 steps, 10 s", Progress.Describe(onCluster, elapsed: 10));
        tally.Finished(blocks[0], seconds: 10);
        Assert.Equal("1/4 steps, 10 s, about 30 s left", Progress.Describe(tally, elapsed: 10));
        tally.Started(blocks[1]);
        Child.WaitUntil(() =>
            Progress.Describe(tally, 11).EndsWith("; on pc [c=0.5, replicates 11-20]", StringComparison.Ordinal)
        );
    }

    private Outcome Power(string file, params string[] flags) =>
        Untb(["power", In(file), .. flags, "--out", In("results"), "--cache", In(".untb")]);
}
