namespace Untb.Runner.Specs;

/// <summary>Everything wrong with one spec, gathered so that it is all reported at once.</summary>
internal sealed class Problems
{
    private const int MostShown = 40;

    private readonly HashSet<(Place Place, string Message)> _errors = [],
        _warnings = [],
        _missingData = [];

    private readonly List<WaitingSpec.Input> _awaited = [];

    /// <summary>The tables that other specs have yet to write.</summary>
    public IReadOnlyList<WaitingSpec.Input> Awaited => [.. _awaited.DistinctBy(input => (input.Writer, input.File))];

    /// <summary>Rises with every error, repeated or not, so a caller can tell whether its own part was sound.</summary>
    public int Tally { get; private set; }

    public IReadOnlyList<string> Warnings => Lines(_warnings);

    /// <summary>Whether nothing is wrong but that data which is not shipped has yet to be fetched.</summary>
    public bool OnlyLacksData => _errors.Count > 0 && _errors.SetEquals(_missingData);

    public IReadOnlyList<string> Errors => Lines(_errors);

    public void Add(Place place, string message)
    {
        Tally++;
        _errors.Add((place, message));
    }

    /// <summary>Marks the caller's part as unsound because of a problem that is already reported.</summary>
    public void Repeat() => Tally++;

    public void AddMissingData(Place place, string message)
    {
        Add(place, message);
        _missingData.Add((place, message));
    }

    /// <summary>Marks the caller's part as not yet readable, which is no error.</summary>
    public void Await(WaitingSpec.Input input)
    {
        Tally++;
        _awaited.Add(input);
    }

    public void Warn(Place place, string message) => _warnings.Add((place, message));

    private static List<string> Lines(HashSet<(Place Place, string Message)> found)
    {
        var inOrder = found.OrderBy(each => (each.Place.Line, each.Place.Column));
        var lines = inOrder.Select(each => each.Place.Source == "" ? each.Message : $"{each.Place}: {each.Message}");
        return Lists.CutShort([.. lines], MostShown, left => $"and {left} more");
    }
}
