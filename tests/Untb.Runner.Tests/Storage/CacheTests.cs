using Untb.Runner.Storage;

namespace Untb.Runner.Tests;

public class CacheTests : Sandbox
{
    // Two cells of two blocks: a model, a summary and a test for each block, and a power for each cell.
    private const int Steps = 14;

    [Fact]
    public void A_second_run_computes_nothing()
    {
        Assert.Equal((Steps, 0), Run(Sweep).Succeeds().Steps);
        Assert.Equal((0, Steps), Run(Sweep).Succeeds().Steps);
    }

    [Theory]
    [InlineData("seed=8", Steps, "seed changed from 7 to 8")]
    [InlineData("model.m=0.2", Steps, "model.m changed from 0.1 to 0.2")]
    [InlineData("model.size=201", Steps, "model.size changed")]
    [InlineData("model.burn_in=500", Steps, "model.burn_in changed from unset to 500")]
    [InlineData("metacommunity.theta=21", Steps, "metacommunity.theta changed")]
    [InlineData("metacommunity.size=1000", Steps, "metacommunity.size changed")]
    [InlineData("tests.neutrality.bootstrap=51", 6, "neutrality.bootstrap changed from 50 to 51")]
    [InlineData("tests.neutrality.alpha=0.1", 6, "its input neutrality would run")]
    [InlineData("tests.neutrality.stop_early=false", 6, "neutrality.stop_early changed")]
    [InlineData("grid.c=[9, 0.5, 4]", 7, "a new cell of the grid")]
    [InlineData("replicates=30", 8, "the number of replicates changed")]
    [InlineData("analyses=[summary, ewens]", 4, "the step is new to the spec")]
    public void A_change_computes_only_what_it_touches_and_the_plan_says_why(string change, int computed, string reason)
    {
        Run(Sweep).Succeeds();
        Assert.Equal(computed, On(Sweep, "plan", "--set", change, "--format", "json").Succeeds(reason).Steps.Computed);
        Assert.Equal(computed, Run(Sweep, "--set", change).Succeeds().Steps.Computed);
        Run(Sweep, "--set", change, "--out", In("fresh"), "--cache", In("empty")).Succeeds();
        AssertSameTables("results", "fresh");
    }

    [Fact]
    public void Wording_order_spelling_and_axis_names_change_no_key()
    {
        Run(Sweep).Succeeds();
        Assert.Equal(
            0,
            Run(
                    """
                    # The same experiment.
                    tests: {neutrality: {alpha: 5e-2, bootstrap: 5e1}}
                    analyses: {summary: }
                    replicates: 20
                    metacommunity: {theta: 20.0, type: logseries}
                    model: {m: 1e-1, c: $strength, size: 2e2, type: pc}
                    grid: {strength: [4.0, .5]}
                    seed: 7
                    title: Another title
                    untb: 1
                    """,
                    "--jobs",
                    "1"
                )
                .Succeeds()
                .Steps.Computed
        );
    }

    [Fact]
    public void A_census_counts_by_what_is_read_and_a_seed_only_where_it_is_used()
    {
        const string Spec = "untb: 1\ndata: a.csv\nanalyses: [summary]\ntests: {neutrality: {bootstrap: 20}}";
        Write("a.csv", "species,count\nx,5\ny,2\nz,1\n");
        Write("b.csv", "Species;Count\r\nz;1\r\nx;5\r\ny;2.0\r\n");
        Run(Spec).Succeeds();
        Assert.Equal(0, Run(Spec, "--set", "data=b.csv").Steps.Computed);
        Assert.Equal(1, Run(Spec, "--set", "seed=2").Steps.Computed);
        Write("a.csv", "species,count\nx,6\ny,2\nz,1\n");
        Assert.Equal(3, On(Spec, "plan", "--format", "json").Succeeds("the data changed").Steps.Computed);
    }

    [Fact]
    public void More_replicates_keep_the_earlier_ones()
    {
        Run(Sweep, "--set", "grid.c=[4]", "--set", "replicates=13").Succeeds();
        var earlier = Column("neutrality", "log_likelihood");
        Run(Sweep).Succeeds();
        Assert.Equal(earlier, Column("neutrality", "log_likelihood")[20..33]);
    }

    [Fact]
    public void The_number_of_jobs_changes_no_byte()
    {
        Write("paper/sweep.yaml", Sweep);
        Write(
            "paper/census.yaml",
            $"untb: 1\ndata: {Fixture("censuses/long.csv")}\nanalyses: [etienne, gst, rank_abundance]\ntests: "
                + "[neutrality]"
        );
        Assert.All(["1", "2", "5"], jobs =>
            Untb("run", In("paper"), "--jobs", jobs, "--out", In(jobs), "--cache", In($"cache{jobs}")).Succeeds()
        );
        AssertSameTables("1", "2");
        AssertSameTables("1", "5");
    }

    [Fact]
    public void Shards_merge_by_copying()
    {
        foreach (var shard in new[] { "1", "2" })
        {
            Assert.Equal((Steps / 2, 0), Run(Sweep, "--shard", $"{shard}/2", "--cache", In(shard)).Succeeds().Steps);
            Copy(In(shard), In(".untb"));
        }

        Assert.False(Directory.Exists(In("results")));
        Assert.Equal((0, Steps), Run(Sweep).Succeeds().Steps);
    }

    [Fact]
    public async Task The_plan_and_its_graph_read_as_they_did()
    {
        Run(Sweep).Succeeds();
        string[] changes = ["--set", "grid.c=[0.5, 9]", "--set", "tests.neutrality.alpha=0.01"];
        await Snapshot(
            On(Sweep, "plan", changes).Succeeds().Output + On(Sweep, "plan", [.. changes, "--graph"]).Succeeds().Output
        );
    }

    [Fact]
    public void Damaged_entries_are_noticed_and_computed_again()
    {
        Run(Sweep, "--out", In("before")).Succeeds();
        var cache = new Cache(In(".untb"));
        var entries = cache.Keys().Select(cache.PathOf).ToList();
        var bytes = File.ReadAllBytes(entries[0]);
        bytes[bytes.Length / 2] ^= 1;
        File.WriteAllBytes(entries[0], bytes);
        File.WriteAllBytes(entries[1], File.ReadAllBytes(entries[1])[..40]);
        File.Copy(entries[3], entries[2], overwrite: true);
        Untb("cache", "verify", "--cache", cache.Folder).Exits(1, "3 damaged");
        Assert.Equal(3, Run(Sweep).Succeeds("3 steps will be computed again").Steps.Computed);
        AssertSameTables("before", "results");
        Untb("cache", "verify", "--cache", cache.Folder).Succeeds();
    }

    [Fact]
    public void Collecting_removes_only_entries_that_no_latest_run_used()
    {
        Run(Sweep).Succeeds();
        Run(Sweep.Replace("[0.5, 4]", "[4]", StringComparison.Ordinal)).Succeeds();
        var notes = Write(".untb/steps/notes.txt", "mine");
        string[] collect = ["cache", "gc", "--cache", In(".untb")];
        Untb([.. collect, "--dry-run"]).Succeeds("Would remove 7 of 14");
        Untb("cache", "ls", "--cache", In(".untb"), "--format", "csv").Succeeds("power,2,");
        Untb(collect).Succeeds("Removed 7 of 14");
        Assert.Equal((7, 7), On(Sweep, "plan", "--format", "json").Steps);
        Untb([.. collect, "--older-than", "0"]).Succeeds("Removed 7 of 7");
        Assert.True(File.Exists(notes));
        Assert.Equal(1, Table("power").RowCount);
    }

    [Fact]
    public void The_cache_hides_its_own_files_from_git_and_keeps_a_users_list()
    {
        Run(Neutral).Succeeds();
        var ignored = File.ReadAllLines(In(".untb/.gitignore")).Skip(1).Select(line => line.Trim('/'));
        Assert.Empty(Directory.GetFileSystemEntries(In(".untb")).Select(Path.GetFileName).Except(ignored));

        var own = Write(".untb/.gitignore", "logs\n");
        Run(Neutral).Succeeds();
        Assert.Equal("logs\n", File.ReadAllText(own));
    }

    [Fact]
    public void Collecting_drops_the_entries_of_a_deleted_spec_but_not_those_of_a_moved_cache()
    {
        Run(Neutral).Succeeds();
        var other = Write("other.yaml", Neutral.Replace("summary, ewens", "preston", StringComparison.Ordinal));
        Untb("run", other, "--out", In("results"), "--cache", In(".untb")).Succeeds();
        Copy(In(".untb"), In("far/away"));
        Untb("cache", "gc", "--cache", In("far/away")).Succeeds("Removed 0 of 4");

        File.Delete(other);
        Untb("cache", "gc", "--cache", In(".untb")).Succeeds("other.yaml is no longer there", "Removed 1 of 4");
        Assert.Equal(0, Run(Neutral).Steps.Computed);
    }

    [Fact]
    public void A_newer_cache_or_manifest_is_refused_by_name()
    {
        Write("results/spec/manifest.json", "{\"format\": 9}");
        Run(Sweep).IsRefused("manifest format 9 is newer");
        Write(".untb/FORMAT", "untb cache 9\n");
        Run(Sweep).IsRefused("cache format 9 is newer");
    }
}
