namespace Untb.Runner.Contract;

/// <summary>Something that a report shows: a <see cref="Plot"/> or a <see cref="Widget"/>.</summary>
/// <param name="Name">Its file name and anchor, in snake_case.</param>
/// <param name="Title">Its heading.</param>
public abstract record Exhibit(string Name, string Title)
{
    /// <summary>How to read it.</summary>
    public string? Caption { get; init; }
}
