using Untb.Runner.Storage;

namespace Untb.Runner.Tests;

/// <summary>Against the two-node Slurm that .ci/with-services starts, whose arrays hold at most four tasks.</summary>
public class SlurmTests : Sandbox
{
    private const string Cluster = "$UNTB_TEST_SLURM";

    // The script holds every job until the test opens the gate.
    private const string Gated =
        "untb: 1\ngrid: {x: [1, 2]}\nmodel: {type: command, run: sh, script: model.sh, parameters: {x: $x}}\nreplicates: 1";

    [Needs(Cluster)]
    public void Slurm_gives_the_local_tables_whatever_the_paths_hold()
    {
        const string Odd = "it's $(touch pwned) %j; x";
        Write(
            "paper/sweep.yaml",
            Sweep
                .Replace("replicates: 20", "replicates: 100", StringComparison.Ordinal)
                .Replace("[0.5, 4]", "[0.5, 1, 2, 4]", StringComparison.Ordinal)
        );
        Write("paper/census.yaml", $"untb: 1\ndata: {Fixture("censuses/long.csv")}\ntests: [neutrality]");
        File.Copy(Fixture("every-step/calibrated.yaml"), In("paper/calibrated.yaml"));
        Untb("run", In("paper"), "--out", In("local"), "--cache", In("own")).Succeeds();

        // 16 blocks, a test and two calibrations go first, and the rest is packed by their measured costs.
        Child
            .Run(
                Root,
                [
                    .. Child.Tool,
                    "run",
                    "paper",
                    "--executor",
                    "slurm",
                    "--cache",
                    Odd,
                    "--slurm-partition",
                    "p",
                    "--slurm-time",
                    "5",
                    "--slurm-memory",
                    "500M",
                ]
            )
            .Succeeds("as 19 jobs", "as 3 jobs");
        AssertSameTables("local", "results");
        Assert.Empty(Directory.GetFiles(Root, "pwned", SearchOption.AllDirectories));
    }

    [Needs(Cluster)]
    public void A_job_that_is_killed_midway_is_submitted_again()
    {
        using var run = StartGated();
        Child.Run(Root, ["scancel", "--signal=KILL", "--full", Jobs()[0]]).Succeeds();
        Child.WaitUntil(() => Jobs().Length == 1);
        Write("gate", "");
        run.Wait().Succeeds("1 jobs ended without");
        Run(Gated, "--allow-commands", "--out", In("local"), "--cache", In("own")).Succeeds();
        AssertSameTables("local", "results");
    }

    [Needs(Cluster)]
    public void A_new_start_adopts_the_jobs_of_one_that_died()
    {
        using (var first = StartGated())
        {
            first.Signal("KILL");
        }

        Directory.Delete(In(".untb/runs"), recursive: true);
        using var second = new Child(Root, Command());
        Child.WaitUntil(() => Directory.Exists(In(".untb/runs")));
        Thread.Sleep(2000);
        Write("gate", "");
        Assert.DoesNotContain("Submitted", second.Wait().Succeeds("Waiting for the jobs").Errors);
    }

    [Needs(Cluster)]
    public void An_interruption_cancels_our_jobs()
    {
        using var run = StartGated();
        run.Signal("TERM");
        run.Wait().Exits(130);
        Child.WaitUntil(() => Jobs().Length == 0);
        Assert.Empty(new Cache(In(".untb")).Keys());
    }

    [Needs(Cluster)]
    public void Work_that_is_always_lost_is_given_up()
    {
        Write("spec.yaml", Gated);
        Write("model.sh", "kill -KILL $PPID");
        Child.Run(Root, Command()).Exits(3, "ended without a result 3 times", "x=2");
    }

    [Needs(Cluster)]
    public void A_request_that_can_never_be_met_is_reported()
    {
        Write("spec.yaml", Gated);
        Write("model.sh", "echo 1");
        Assert.All([("--slurm-cpus", "999"), ("--slurm-partition", "absent"), ("--slurm-time", "9999")], flag =>
            Child.Run(Root, Command(flag.Item1, flag.Item2)).IsRefused("--slurm-")
        );
        Assert.Empty(Jobs());
    }

    private static string[] Command(params string[] flags) =>
        [
            .. Child.Tool,
            "run",
            "spec.yaml",
            "--allow-commands",
            "--executor",
            "slurm",
            "--slurm-settle-seconds",
            "1",
            .. flags,
        ];

    private string[] Jobs() =>
        Child
            .Run(Root, ["squeue", "--noheader", "--array", "--format=%i"])
            .Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    private Child StartGated()
    {
        Write("spec.yaml", Gated);
        Write("model.sh", $"touch '{In("started")}'$$; until [ -e '{In("gate")}' ]; do sleep 0.1; done; echo 3 2 1");
        var run = new Child(Root, Command());
        Child.WaitUntil(() => Directory.GetFiles(Root, "started*").Length == 2);
        return run;
    }
}
