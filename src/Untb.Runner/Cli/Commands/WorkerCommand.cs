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
        var folder = invocation.Get(Folder);
        var cache = new Cache(invocation.Get(Flags.Cache)!);
        var index = int.TryParse(Environment.GetEnvironmentVariable("SLURM_ARRAY_TASK_ID"), out var id) ? id : 0;
        var number = invocation.Get(First) + index;
        var nodes = AwaitTask(invocation, number, cache);

        var clock = Stopwatch.StartNew();
        var pending = nodes.FindAll(node => !cache.Has(node.Key));
        var tally = new Tally(pending, invocation.Log);
        new LocalExecutor(cache, invocation.Registry, invocation.Jobs).Run(pending, tally, invocation.Cancellation);
        var failures = tally.Failures.ToDictionary(failure => failure.Key.Key, failure => failure.Value);
        SlurmTask.WriteAnswer(folder, number, new(clock.Elapsed.TotalSeconds, failures));
        return failures.Count == 0 ? ExitCodes.Success : ExitCodes.StepFailed;
    }

    // What another node wrote may not show here yet.
    private static List<Node> AwaitTask(Invocation invocation, int number, Cache cache)
    {
        var folder = invocation.Get(Folder);
        var clock = Stopwatch.StartNew();
        while (true)
        {
            var nodes = SlurmTask.Read(folder, number, invocation.Registry);
            if (nodes is not null && nodes.SelectMany(node => node.Inputs).Except(nodes).All(n => cache.Has(n.Key)))
            {
                return nodes;
            }

            var isLate = clock.Elapsed.TotalSeconds > invocation.Get(ExecutorFlags.Settle);
            if (isLate || invocation.Cancellation.WaitHandle.WaitOne(500))
            {
                throw new UserException(
                    $"this node cannot see task {number} of {folder} or its inputs; put --cache on a shared file system"
                );
            }
        }
    }
}
