using System.Diagnostics;
using Serilog;
using Untb.Runner.Planning;
using Untb.Runner.Storage;

namespace Untb.Runner.Execution.Slurm;

/// <summary>
/// Computes steps as Slurm job arrays, in rounds. The shared cache is the only record of what is done, so a lost job
/// is simply whatever is still missing when the queue is empty.
/// </summary>
/// <param name="cache">A folder that every node sees.</param>
/// <param name="settings">What to ask Slurm for.</param>
/// <param name="local">Computes the light steps here.</param>
/// <param name="runName">The same whenever the same command is given, so that it finds its earlier jobs.</param>
/// <param name="log">Where submissions and losses are told.</param>
internal sealed class SlurmExecutor(Cache cache, SlurmSettings settings, IExecutor local, string runName, ILogger log)
    : IExecutor
{
    private const int MostAttempts = 3;

    private readonly SlurmClient _slurm = new($"untb-{runName}", settings);
    private readonly Dictionary<Node, int> _losses = [];

    public void Run(IReadOnlyList<Node> pending, Tally tally, CancellationToken cancellation)
    {
        var queue = new SlurmQueue(_slurm, settings.MostQueued, log, cancellation);
        using var onInterrupt = cancellation.Register(_slurm.CancelAll);
        try
        {
            if (_slurm.Queue(cancellation) is [_, ..])
            {
                log.Information("Waiting for the jobs that an earlier start of this command left in the queue");
                queue.Drain("", 0, () => { });
                Collect(pending, tally);
            }

            var packer = new JobPacker(pending, settings.JobSeconds);
            for (var units = Ready(pending, tally); units.Count > 0; units = Ready(pending, tally))
            {
                var light = units.Select(unit => unit[0]).Where(node => node.IsLight).ToList();
                if (light.Count > 0)
                {
                    local.Run(light, tally, cancellation);
                }
                else
                {
                    RunRound(packer, packer.Pack(units, _losses.ContainsKey), queue, tally, cancellation);
                }
            }
        }
        catch
        {
            _slurm.CancelAll();
            throw;
        }
    }

    private static List<List<Node>> Ready(IReadOnlyList<Node> pending, Tally tally)
    {
        var left = pending.Where(node => tally.Unfinished.Contains(node) && !tally.Failures.ContainsKey(node));
        return JobPacker.Units(left, isStored: node => !tally.Unfinished.Contains(node));
    }

    private void RunRound(
        JobPacker packer,
        List<List<List<Node>>> jobs,
        SlurmQueue queue,
        Tally tally,
        CancellationToken cancellation
    )
    {
        var folder = Path.Combine(cache.Folder, "slurm", $"{runName}-{Guid.NewGuid():n}");
        var steps = jobs.ConvertAll(job => job.SelectMany(unit => unit).ToList());
        for (var number = 0; number < steps.Count; number++)
        {
            StorageException.Guard(folder, "--cache", () => SlurmTask.Write(folder, number, steps[number]));
        }

        log.Information(
            "Submitting {Steps:l} to Slurm as {Jobs:l}",
            Plural.Of(steps.Sum(job => job.Count), "step"),
            Plural.Of(jobs.Count, "job")
        );
        var open = Enumerable.Range(0, jobs.Count).ToHashSet();
        bool HasEnded(int number)
        {
            if (SlurmTask.ReadAnswer(folder, number) is not { } answer)
            {
                return false;
            }

            packer.Measure(jobs[number], answer.Seconds);
            foreach (var node in steps[number].Where(node => answer.Failures.ContainsKey(node.Key)))
            {
                tally.Failed(node, answer.Failures[node.Key]);
            }

            return Collect(steps[number], tally).Count == 0;
        }

        queue.Drain(folder, jobs.Count, poll: () => open.RemoveWhere(HasEnded));

        // What a job wrote may show here only some time after it has left the queue.
        var clock = Stopwatch.StartNew();
        while (open.Count > 0 && clock.Elapsed.TotalSeconds < settings.SettleSeconds)
        {
            Pause.For(0.5, cancellation);
            open.RemoveWhere(HasEnded);
        }

        var lost = Collect([.. open.SelectMany(number => steps[number])], tally);
        foreach (var node in lost)
        {
            CountLoss(node, tally, folder);
        }

        if (lost.Count > 0)
        {
            log.Warning(
                "{Jobs:l} ended with {Steps:l} undone; a step gets up to {Attempts} tries in all",
                Plural.Of(open.Count, "job"),
                Plural.Of(lost.Count, "step"),
                MostAttempts
            );
        }
        else
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private void CountLoss(Node node, Tally tally, string folder)
    {
        _losses[node] = _losses.GetValueOrDefault(node) + 1;
        if (_losses[node] >= MostAttempts)
        {
            tally.Failed(
                node,
                $"its Slurm job ended without a result {MostAttempts} times; see the logs in {Paths.Shown(folder)}, "
                    + "and perhaps raise --slurm-time or --slurm-memory"
            );
        }
    }

    // Counts the steps that have reached the cache, and returns those that should have.
    private List<Node> Collect(IReadOnlyList<Node> nodes, Tally tally)
    {
        List<Node> missing = [];
        foreach (var node in nodes.Where(tally.Unfinished.Contains))
        {
            if (cache.Has(node.Key))
            {
                tally.Finished(node, seconds: null);
            }
            else if (!node.Inputs.Append(node).Any(tally.Failures.ContainsKey))
            {
                missing.Add(node);
            }
        }

        return missing;
    }
}
