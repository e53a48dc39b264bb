using Serilog;
using Untb.Runner.Planning;

namespace Untb.Runner.Execution;

/// <summary>How the steps of a run have ended so far. Safe to use from several threads.</summary>
internal sealed class Tally(IReadOnlyList<Node> pending, ILogger log)
{
    private readonly Lock _gate = new();
    private readonly HashSet<Node> _unfinished = [.. pending];
    private readonly Dictionary<Node, string> _failures = [];

    public int Total => pending.Count;

    public int Computed { get; private set; }

    /// <summary>The steps that failed or never ran. Read it after the run.</summary>
    public IReadOnlySet<Node> Unfinished => _unfinished;

    /// <summary>The cause of each failure. Read it after the run.</summary>
    public IReadOnlyDictionary<Node, string> Failures => _failures;

    public void Finished(Node node, double seconds)
    {
        lock (_gate)
        {
            Computed += _unfinished.Remove(node) ? 1 : 0;
        }

        log.Debug("Computed {Step:l} in {Seconds:0.000} s as {Key:l}", node.ToString(), seconds, node.Key);
    }

    public void Failed(Node node, string cause, Exception? error = null)
    {
        lock (_gate)
        {
            _failures[node] = cause;
        }

        log.Debug(error, "Failed {Step:l}: {Cause:l}", node.ToString(), cause);
    }
}
