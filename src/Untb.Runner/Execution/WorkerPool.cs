using System.Runtime.ExceptionServices;
using Untb.Models.Numerics;

namespace Untb.Runner.Execution;

/// <summary>
/// A fixed number of threads that take tasks in order of priority and, with none left, help with the loops inside the
/// tasks that are running. So `--jobs` holds exactly, and one long step still gets every core.
/// </summary>
internal sealed class WorkerPool(int threads, CancellationToken cancellation) : IParallelLoop
{
    [ThreadStatic]
    private static Loop? _current;

    private readonly object _gate = new();
    private readonly PriorityQueue<Action, int> _tasks = new();
    private readonly List<Loop> _loops = [];
    private int _running;

    /// <summary>Adds a task, which must not throw. Tasks may add others.</summary>
    public void Add(Action task, int priority)
    {
        lock (_gate)
        {
            _tasks.Enqueue(task, priority);
            Monitor.PulseAll(_gate);
        }
    }

    /// <summary>Returns when every task has ended; after a cancellation, those not yet started are dropped.</summary>
    public void RunAll()
    {
        var workers = Enumerable.Range(0, threads).Select(_ => new Thread(Work) { IsBackground = true }).ToList();
        foreach (var worker in workers)
        {
            worker.Start();
        }

        foreach (var worker in workers)
        {
            worker.Join();
        }
    }

    public void For(int count, Action<int> body)
    {
        if (count == 1 || threads == 1)
        {
            for (var index = 0; index < count; index++)
            {
                cancellation.ThrowIfCancellationRequested();
                body(index);
            }

            return;
        }

        var loop = new Loop(count, body, _current);
        lock (_gate)
        {
            _loops.Add(loop);
            Monitor.PulseAll(_gate);
            while (loop.HasWork || loop.Running > 0)
            {
                // Only with its own work: another step's could keep this one from being stored for hours.
                HelpOrWait(_loops.Find(other => other.HasWork && other.IsWithin(loop)));
            }

            _loops.Remove(loop);
        }

        loop.Error?.Throw();
    }

    private void Work()
    {
        lock (_gate)
        {
            while (_running > 0 || (_tasks.Count > 0 && !cancellation.IsCancellationRequested))
            {
                if (!cancellation.IsCancellationRequested && _tasks.TryDequeue(out var task, out _))
                {
                    _running++;
                    Unlocked(task);
                    _running--;
                    Monitor.PulseAll(_gate);
                }
                else
                {
                    HelpOrWait(_loops.Find(loop => loop.HasWork));
                }
            }
        }
    }

    private void HelpOrWait(Loop? loop)
    {
        if (loop is null)
        {
            Monitor.Wait(_gate);
            return;
        }

        var (index, outer) = (loop.Next++, _current);
        loop.Running++;
        _current = loop;
        try
        {
            cancellation.ThrowIfCancellationRequested();
            Unlocked(() => loop.Body(index));
        }
        catch (Exception error)
        {
            loop.Error ??= ExceptionDispatchInfo.Capture(error);
        }

        _current = outer;
        if (--loop.Running == 0 && !loop.HasWork)
        {
            Monitor.PulseAll(_gate);
        }
    }

    private void Unlocked(Action work)
    {
        Monitor.Exit(_gate);
        try
        {
            work();
        }
        finally
        {
            Monitor.Enter(_gate);
        }
    }

    private sealed class Loop(int count, Action<int> body, Loop? parent)
    {
        public Action<int> Body => body;

        public int Next { get; set; }

        public int Running { get; set; }

        public ExceptionDispatchInfo? Error { get; set; }

        public bool HasWork => Next < count && Error is null;

        public bool IsWithin(Loop other) => this == other || parent?.IsWithin(other) == true;
    }
}
