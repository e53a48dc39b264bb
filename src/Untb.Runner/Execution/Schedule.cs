using Untb.Runner.Planning;

namespace Untb.Runner.Execution;

/// <summary>Tells which steps can start, by their positions in the list. Safe to use from several threads.</summary>
internal sealed class Schedule
{
    private readonly Dictionary<Node, List<int>> _dependants;
    private readonly int[] _inputsLeft;

    public Schedule(IReadOnlyList<Node> pending)
    {
        _dependants = pending.ToDictionary(node => node, _ => new List<int>());
        _inputsLeft = new int[pending.Count];
        for (var position = 0; position < pending.Count; position++)
        {
            foreach (var input in pending[position].Inputs.Where(_dependants.ContainsKey))
            {
                _dependants[input].Add(position);
                _inputsLeft[position]++;
            }
        }

        ReadyAtFirst = [.. Enumerable.Range(0, pending.Count).Where(position => _inputsLeft[position] == 0)];
    }

    public IReadOnlyList<int> ReadyAtFirst { get; }

    /// <summary>Notes that a step is finished, and returns those that waited for nothing else.</summary>
    public List<int> ReleasedBy(Node finished)
    {
        List<int> released = [];
        foreach (var position in _dependants[finished])
        {
            if (Interlocked.Decrement(ref _inputsLeft[position]) == 0)
            {
                released.Add(position);
            }
        }

        return released;
    }
}
