using System.CommandLine;
using System.Diagnostics;
using Untb.Runner.Execution;
using Untb.Runner.Execution.Slurm;
using Untb.Runner.Planning;
using Untb.Runner.Storage;

namespace Untb.Runner.Cli.Commands;

/// <summary>What a Slurm job runs. It is not for people, and not part of the command line that releases keep.</summary>
internal static class WorkerCommand
{
    private static readonly Argument<string> Folder = new("folder");
    private static readonly Argument<int> First = new("first");

    public static Verb Create() =>
        new(
            "worker",
            "Computes one task of a Slurm array.",
            Run,
            Folder,
            First,
            Flags.Cache,
            Flags.Jobs,
            Flags.Plugin,
            ExecutorFlags.Settle
        )
        {
            Hidden = true,
        };

    private static int Run(Invocation invocation)
    {
        var (folder, cache) = (invocation.Get(Folder), new Cache(invocation.Get(Flags.Cache)!));
        var number =
            invocation.Get(First)
            + (int.TryParse(Environment.GetEnvironmentVariable("SLURM_ARRAY_TASK_ID"), out var index) ? index : 0);

        // What another node wrote may not show here yet.
        List<Node>? nodes;
        var clock = Stopwatch.StartNew();
        while (
            (nodes = SlurmTask.Read(folder, number, invocation.Registry))
                ?.SelectMany(node => node.Inputs)
                .Except(nodes)
                .All(input => cache.Has(input.Key)) != true
        )
        {
            if (
                clock.Elapsed.TotalSeconds > invocation.Get(ExecutorFlags.Settle)
                || invocation.Cancellation.WaitHandle.WaitOne(500)
            )
            {
                throw new UserException(
                    $"this node cannot see task {number} of {folder} or its inputs; put --cache on a shared file system"
                );
            }
        }

        clock.Restart();
        using var log = invocation.StartLog(cache: null);
        var pending = nodes.FindAll(node => !cache.Has(node.Key));
        var tally = new Tally(pending, log);
        new LocalExecutor(cache, invocation.Registry, invocation.Jobs).Run(pending, tally, invocation.Cancellation);
        SlurmTask.WriteAnswer(
            folder,
            number,
            new(
                clock.Elapsed.TotalSeconds,
                tally.Failures.ToDictionary(failure => failure.Key.Key, failure => failure.Value)
            )
        );
        return tally.Failures.Count == 0 ? ExitCodes.Success : ExitCodes.StepFailed;
    }
}
