using System.Diagnostics;
using Serilog;
using Untb.Runner.Planning;

namespace Untb.Runner.Execution;

/// <summary>How the steps of a run have ended so far. Safe to use from several threads.</summary>
internal sealed class Tally(IReadOnlyList<Node> pending, ILogger log)
{
    private readonly Lock _gate = new();
    private readonly HashSet<Node> _unfinished = [.. pending];
    private readonly Dictionary<Node, string> _failures = [];
    private readonly OrderedDictionary<Node, long> _startedAt = [];
    private readonly Dictionary<string, Kind> _kinds = pending
        .CountBy(node => node.Step.Name)
        .ToDictionary(kind => kind.Key, kind => new Kind { Left = kind.Value });

    public int Total => pending.Count;

    public int Computed { get; private set; }

    /// <summary>The steps that failed or never ran. Read it after the run.</summary>
    public IReadOnlySet<Node> Unfinished => _unfinished;

    /// <summary>The cause of each failure. Read it after the run.</summary>
    public IReadOnlyDictionary<Node, string> Failures => _failures;

    /// <summary>The step that has been running on this machine for longest, and for how many seconds.</summary>
    public (Node Node, double Seconds)? Longest()
    {
        lock (_gate)
        {
            return _startedAt.Count == 0 ? null : (_startedAt.GetAt(0).Key, SecondsSince(_startedAt.GetAt(0).Value));
        }
    }

    /// <summary>
    /// The work still to do over the work done, each step being taken to last as long as those of its kind so far.
    /// Null until a step has been timed.
    /// </summary>
    public double? LeftOverDone()
    {
        lock (_gate)
        {
            double done = 0;
            double left = 0;
            foreach (var (name, kind) in _kinds)
            {
                var running = _startedAt.Where(each => each.Key.Step.Name == name).ToList();
                var seconds = kind.Seconds + running.Sum(each => SecondsSince(each.Value));

                // A step that is running counts as half done.
                var count = kind.Done + running.Count / 2.0;
                done += seconds;
                left += count == 0 ? 0 : (kind.Left - running.Count / 2.0) * seconds / count;
            }

            return Computed == 0 || done == 0 ? null : left / done;
        }
    }

    public void Started(Node node)
    {
        lock (_gate)
        {
            _startedAt[node] = Stopwatch.GetTimestamp();
        }
    }

    /// <summary>Counts a step as computed. The seconds of one that ran on a cluster are not known.</summary>
    public void Finished(Node node, double? seconds)
    {
        lock (_gate)
        {
            _startedAt.Remove(node);
            if (_unfinished.Remove(node))
            {
                var kind = _kinds[node.Step.Name];
                Computed++;
                kind.Done++;
                kind.Left--;
                kind.Seconds += seconds ?? 0;
            }
        }

        log.Debug("Computed {Step:l} in {Seconds:0.000} s as {Key:l}", node.ToString(), seconds, node.Key);
    }

    public void Failed(Node node, string cause, Exception? error = null)
    {
        lock (_gate)
        {
            _startedAt.Remove(node);
            _failures[node] = cause;
        }

        log.Debug(error, "Failed {Step:l}: {Cause:l}", node.ToString(), cause);
    }

    private static double SecondsSince(long timestamp) => Stopwatch.GetElapsedTime(timestamp).TotalSeconds;

    // The steps of one name.
    private sealed class Kind
    {
        public int Done { get; set; }

        public int Left { get; set; }

        public double Seconds { get; set; }
    }
}
