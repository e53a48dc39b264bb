using Untb.Runner.Storage;

namespace Untb.Runner.Tests;

/// <summary>Against the two-node Slurm that .ci/with-services starts, whose arrays hold at most four tasks.</summary>
public class SlurmTests : Sandbox
{
    private const string Cluster = "$UNTB_TEST_SLURM";

    // The script holds every job until the test opens the gate.
    private const string Gated =
        "untb: 1\ngrid: {x: [1, 2]}\nmodel: {type: command, run: sh, script: model.sh, parameters: {x: "
            + "$x}}\nreplicates: 1";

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
    public void Scripts_of_every_kind_give_the_local_tables()
    {
        Write("own.sh", ". ./first.sh");
        Write("first.sh", "echo statistic; grep -o 'counts\":.[0-9]*' | tr -dc '0-9\\n'");
        const string Script = "type: command, run: sh, script: own.sh, depends: [first.sh]";
        var spec = $$"""
            untb: 1
            model: {type: neutral, size: 50, m: 0.5}
            metacommunity: {type: logseries, theta: 5}
            replicates: 3
            analyses:
              each: {{{Script}}}
              whole: {{{Script}}, per: dataset}
              last: {{{Script}}, per: run}
            tests:
              largest: {{{Script}}, bootstrap: 40}
            """;
        Run(spec, "--allow-commands", "--out", In("local"), "--cache", In("own")).Succeeds();
        string[] command = [.. Child.Tool, "run", "spec.yaml", "--allow-commands", "--executor", "slurm"];
        Child.Run(Root, command).Succeeds("Submitting 4 steps");
        AssertSameTables("local", "results");
        Child.Run(Root, [.. command, "--force", "each"]).Succeeds("Submitting 1 step", "2 steps computed");
    }

    [Needs(Cluster)]
    public void A_job_that_is_killed_midway_is_submitted_again()
    {
        using var run = StartGated();
        Child.Run(Root, ["scancel", "--signal=KILL", "--full", Jobs()[0]]).Succeeds();
        Child.WaitUntil(() => Jobs().Length == 1);
        Write("gate", "");
        run.Wait().Succeeds("1 job ended with 2 steps undone");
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
        Assert.DoesNotContain("Submitting", second.Wait().Succeeds("Waiting for the jobs").Errors);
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

    [Needs(Cluster)]
    public void Defaults_in_the_environment_hide_no_job()
    {
        WriteQuick("sleep 3");
        var outcome = Child.Run(
            Root,
            Command(),
            ("SQUEUE_PARTITION", "short"),
            ("SQUEUE_NAMES", "x"),
            ("SBATCH_WAIT", "1")
        );
        Assert.DoesNotContain("ended without", outcome.Succeeds().Errors);
    }

    [Needs(Cluster)]
    public void Jobs_are_followed_on_the_cluster_and_under_the_ID_that_sbatch_gives()
    {
        // One controller stands in for a second cluster, whose site also renames jobs.
        WriteQuick("sleep 3");
        Wrap("sbatch", "id=$(real \"$@\") && scontrol update job=$id name=renamed && echo \"$id;far\"");
        var path = Wrap("squeue", "[ \"$1\" = --clusters=far ] || exit 0; shift; echo 'CLUSTER: far'; real \"$@\"");
        Assert.DoesNotContain("ended without", Child.Run(Root, Command(), path).Succeeds().Errors);
    }

    [Needs(Cluster)]
    public void A_drained_node_is_waited_for()
    {
        WriteQuick();
        Child.Run(Root, ["scontrol", "update", "nodename=n2", "state=drain", "reason=test"]).Succeeds();
        using var run = new Child(Root, Command("--slurm-partition", "lone"));
        try
        {
            Child.WaitUntil(() => Jobs().Length == 2);
            Thread.Sleep(3000);
        }
        finally
        {
            Child.Run(Root, ["scontrol", "update", "nodename=n2", "state=resume"]).Succeeds();
        }

        run.Wait().Succeeds("may yet start");
    }

    [Needs(Cluster)]
    public void One_partition_that_allows_the_time_is_enough()
    {
        // The scheduler gives the reason of whichever partition it tried last.
        WriteQuick();
        Child.Run(Root, ["sbatch", "-N2", "--exclusive", "--output=/dev/null", "--wrap=sleep 6"]).Succeeds();
        var path = Wrap("squeue", "real \"$@\" | sed -E 's/[|](Resources|Priority)[|]/|PartitionTimeLimit|/'");
        Child.Run(Root, Command("--slurm-partition", "p,short", "--slurm-time", "5"), path).Succeeds();
        WriteQuick(": other");
        Child.Run(Root, Command("--slurm-partition", "p,short", "--slurm-time", "999")).IsRefused("never start");
    }

    [Needs(Cluster)]
    public void A_submission_whose_answer_is_lost_is_made_once()
    {
        WriteQuick("sleep 4");
        var path = Wrap(
            "sbatch",
            $"echo >>'{In("calls")}'; [ $(wc -l <'{In("calls")}') = 1 ] || real \"$@\"; "
                + "echo 'Socket timed out on send/recv operation' >&2; exit 1"
        );
        Child.Run(Root, Command(), path).Succeeds();
        Assert.Equal(2, File.ReadAllLines(In("calls")).Length);
    }

    [Needs(Cluster)]
    public void A_limit_on_queued_jobs_is_kept_to()
    {
        // A QOS needs an accounting database, so a wrapper refuses as one that allows a single job would.
        WriteQuick();
        var path = Wrap(
            "sbatch",
            "case \"$*$(squeue -h)\" in *--array=0-0*' 0' | *--array=0-0*' 1') real \"$@\";; "
                + "*) echo 'error: QOSMaxSubmitJobPerUserLimit' >&2; exit 1;; esac"
        );
        Child.Run(Root, Command(), path).Succeeds("limits your queued jobs");
        WriteQuick(": other");
        Assert.DoesNotContain("limits", Child.Run(Root, Command("--slurm-max-jobs", "1"), path).Succeeds().Errors);
    }

    private void WriteQuick(string first = ":")
    {
        Write("spec.yaml", Gated);
        Write("model.sh", $"{first}; echo 3 2 1");
    }

    // Puts a script before one of Slurm's commands, which it can call as `real`.
    private (string, string) Wrap(string program, string script)
    {
        var file = Write($"bin/{program}", $"#!/bin/sh\nreal() {{ '{Child.Find(program)}' \"$@\"; }}\n{script}\n");
        Child.Run(Root, ["chmod", "+x", file]).Succeeds();
        return ("PATH", $"{In("bin")}:{Environment.GetEnvironmentVariable("PATH")}");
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
