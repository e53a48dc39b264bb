using Untb.Runner.Storage;

namespace Untb.Runner.Tests;

/// <summary>Faults, on the real executable.</summary>
public class FaultTests : Sandbox
{
    // Hours of work in the last cell, so a run that ends has noticed its signal.
    private const string Endless =
        Sweep + "profiles: {endless: {grid.wait: [100, 1e12], grid.c: [1], model.burn_in: $wait}}";

    private static readonly string[] Longer = ["--set", "replicates=50", "--set", "model.burn_in=3000"];

    private int Entries => new Cache(In(".untb")).Keys().Count();

    [Needs("perl")]
    public void Ctrl_C_and_SIGTERM_stop_the_run_and_keep_what_is_finished()
    {
        foreach (var signal in new[] { "INT", "TERM" })
        {
            // A test runner started in the background hands down an ignored SIGINT, which a terminal would not.
            using var run = new Child(
                Root,
                ["perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV", .. Command(Endless, "--profile", "endless")]
            );
            Child.WaitUntil(() => Entries >= 7 && Directory.Exists(In(".untb/runs")));
            run.Signal(signal);
            run.Wait().Exits(130, "Interrupted");
            Assert.Equal(7, On(Endless, "plan", "--profile", "endless", "--format", "json").Steps.Cached);
            Directory.Delete(In(".untb"), recursive: true);
        }
    }

    [Fact]
    public void After_SIGKILL_at_any_stage_the_same_command_gives_the_same_tables()
    {
        Run(Sweep, [.. Longer, "--out", In("unbroken"), "--cache", In("own")]).Succeeds();
        foreach (
            var stage in new Func<bool>[]
            {
                () => Entries >= 3,
                () => Entries >= 20,
                () =>
                    Directory.Exists(In("results/spec/.untb-staging")) || File.Exists(In("results/spec/manifest.json")),
            }
        )
        {
            using var run = new Child(Root, Command(Sweep, Longer));
            Child.WaitUntil(stage);
        }

        Child.Run(Root, Command(Sweep, Longer)).Succeeds();
        AssertSameTables("unbroken", "results");
    }

    [Fact]
    public void Two_runs_share_a_cache_and_a_results_folder()
    {
        Run(Sweep, [.. Longer, "--out", In("alone"), "--cache", In("own")]).Succeeds();
        var command = Command(Sweep, Longer);
        using Child first = new(Root, command),
            second = new(Root, command);
        first.Wait().Succeeds();
        second.Wait().Succeeds();
        AssertSameTables("alone", "results");
    }

    [Fact]
    public void Vector_width_and_locale_change_no_byte()
    {
        string[] RunInto(string name) =>
            [
                .. Child.Tool,
                "run",
                Fixture("every-step/census.yaml"),
                Fixture("every-step/models.yaml"),
                "--out",
                name,
                "--cache",
                $"{name}-cache",
            ];
        Child.Run(Root, RunInto("wide")).Succeeds();
        Child.Run(Root, RunInto("narrow"), ("DOTNET_EnableAVX2", "0"), ("LC_ALL", "de_DE.UTF-8")).Succeeds();
        Child.Run(Root, RunInto("scalar"), ("DOTNET_EnableHWIntrinsic", "0"), ("LC_ALL", "tr_TR.UTF-8")).Succeeds();
        AssertSameTables("wide", "narrow");
        AssertSameTables("wide", "scalar");
    }

    [Needs("$UNTB_TEST_SMALL_DISK")]
    public void A_full_disk_gives_a_clear_error_and_leaves_earlier_results_whole()
    {
        var disk = Environment.GetEnvironmentVariable("UNTB_TEST_SMALL_DISK")!;
        string output = Path.Combine(disk, "results"),
            cache = Path.Combine(disk, "cache"),
            filler = Path.Combine(disk, "filler");
        Child.Run(Root, Command(Sweep, "--out", output, "--cache", cache)).Succeeds();
        Copy(output, In("before"));
        File.WriteAllBytes(filler, new byte[new DriveInfo(disk).AvailableFreeSpace - 8192]);
        Child.Run(Root, Command(Sweep, "--set", "seed=1", "--out", output)).Exits(3, "No space left", "--out");
        Child
            .Run(Root, Command(Sweep, "--set", "seed=2", "--out", output, "--cache", cache))
            .Exits(3, "No space left", "--cache");
        AssertSameTables("before", output);
        File.Delete(filler);
        Untb("cache", "verify", "--cache", cache).Succeeds();
        Child.Run(Root, Command(Sweep, "--set", "seed=2", "--out", output, "--cache", cache)).Succeeds();
    }

    [Fact]
    public void A_folder_that_cannot_be_written_is_named_before_any_work()
    {
        Write("file", "not a folder");
        Child.Run(Root, Command(Sweep, "--out", "file/results")).Exits(3, "cannot write to file/results", "--out");
        Child.Run(Root, Command(Sweep, "--cache", "file/cache")).Exits(3, "cannot write to file/cache", "--cache");
        Assert.Equal(0, Entries);
    }

    [Fact]
    public void A_results_folder_holds_one_run_and_other_peoples_files()
    {
        Run(Sweep).Succeeds();
        string[] mine =
        [
            Write("results/spec/notes.txt", "mine"),
            Write("results/spec/figures/mine.svg", "mine"),
            Write("results/spec/ewens.parquet", "mine"),
        ];
        Child.Run(Root, Command(Sweep, "--set", "analyses=[ewens]")).IsRefused("ewens.parquet was not written by untb");
        Assert.Equal(2, Table("power").RowCount);
        Child.Run(Root, Command(Sweep, "--set", "tests=[]")).Succeeds();
        Assert.False(
            File.Exists(In("results/spec/power.parquet")) || File.Exists(In("results/spec/figures/power.svg"))
        );
        Assert.All(mine, file => Assert.Equal("mine", File.ReadAllText(file)));
    }

    [Needs("sh")]
    public void A_failing_cell_stops_no_other_and_the_output_says_so()
    {
        Write(
            "model.sh",
            "read request; case $request in *'\"x\":2'*) echo 'x is too big' >&2; exit 9;; esac; echo 3 2 1"
        );
        Child
            .Run(
                Root,
                Command(
                    "untb: 1\ngrid: {x: [1, 2, 3]}\nmodel: {type: command, run: sh, script: model.sh, parameters: {x: "
                        + "$x}}\nreplicates: 1",
                    "--allow-commands"
                )
            )
            .Exits(3, "[x=2, replicates 1-1] failed", "code 9: x is too big", "INCOMPLETE");
        Assert.Equal([1, 3], Column("summary", "x"));
        Assert.Equal("incomplete", Manifest.Read(In("results/spec"), "")!.Status);
        Assert.Contains("These results are incomplete.", File.ReadAllText(In("results/spec/report.html")));
    }

    [Fact]
    public void A_zip_bomb_is_refused_under_a_memory_cap()
    {
        using (
            var packed = new System.IO.Compression.GZipStream(
                File.Create(In("bomb.csv.gz")),
                System.IO.Compression.CompressionLevel.Fastest
            )
        )
        {
            var block = System.Text.Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat("1\n", 1 << 19)));
            for (var count = 0; count < 513; count++)
            {
                packed.Write(block);
            }
        }

        Child
            .Run(Root, [.. Child.Tool, "summary", "bomb.csv.gz"], ("DOTNET_GCHeapHardLimit", "0x8000000"))
            .IsRefused("past the limit of 512 MB");
    }

    private string[] Command(string spec, params string[] flags) =>
        [.. Child.Tool, "run", Write("spec.yaml", spec), .. flags];
}
