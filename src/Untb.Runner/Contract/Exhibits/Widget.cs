namespace Untb.Runner.Contract;

/// <summary>An interactive part of a report.</summary>
/// <param name="Name">Its anchor, in snake_case.</param>
/// <param name="Title">Its heading.</param>
/// <param name="Html">Self-contained markup, inserted as it is: the step escapes any user's text in it.</param>
public sealed record Widget(string Name, string Title, string Html) : Exhibit(Name, Title);
