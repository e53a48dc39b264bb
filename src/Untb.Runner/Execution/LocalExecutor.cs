using System.Diagnostics;
using Untb.Runner.Contract;
using Untb.Runner.Planning;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Execution;

/// <summary>Computes steps on this machine. Each reads its inputs from the store, so memory stays flat.</summary>
internal sealed class LocalExecutor(IStore store, Registry registry, int jobs) : IExecutor
{
    /// <summary>What each step reads, if not the stored tables of its inputs.</summary>
    public Func<Node, IReadOnlyList<Table>>? TablesFor { get; init; }

    public void Run(IReadOnlyList<Node> pending, Tally tally, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var pool = new WorkerPool(jobs, stop.Token);
        var schedule = new Schedule(pending);
        StorageException? fatal = null;

        void Start(IEnumerable<int> positions)
        {
            foreach (var position in positions)
            {
                pool.Add(() => Attempt(pending[position]), priority: position);
            }
        }

        void Attempt(Node node)
        {
            try
            {
                tally.Started(node);
                tally.Finished(node, Compute(node, pool, stop.Token));
                Start(schedule.ReleasedBy(node));
            }
            catch (StorageException error)
            {
                fatal ??= error;
                stop.Cancel();
            }
            catch (Exception error) when (!stop.IsCancellationRequested)
            {
                tally.Failed(node, CauseOf(error), error);
            }
            catch (Exception)
            {
                // Interrupted: the step is simply not stored.
            }
        }

        Start(schedule.ReadyAtFirst);
        pool.RunAll();
        cancellation.ThrowIfCancellationRequested();
        if (fatal is not null)
        {
            throw fatal;
        }
    }

    private static string CauseOf(Exception error) =>
        error is OutOfMemoryException ? "it ran out of memory; lower --jobs, or the sizes in the spec" : error.Message;

    private double Compute(Node node, WorkerPool pool, CancellationToken cancellation)
    {
        var start = Stopwatch.GetTimestamp();
        var inputs = node.Inputs.Select(input =>
            store.Read(input.Key, schema => schema.Name != Output.Warnings.Name)
            ?? throw new InvalidOperationException(
                "an input was removed from the cache during the run; run the same command again"
            )
        );
        inputs = TablesFor is null ? inputs : [TablesFor(node)];
        var output = new Output();
        var context = new StepContext(node.Options, [.. inputs], node.Seed, registry, pool, cancellation)
        {
            Supplier = node.Inputs is [var first, ..] ? (first.Step, first.Options) : null,
        };
        node.Step.Run(context, output);
        store.Write(node.Key, node.Step.Name, output.Tables);
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}
