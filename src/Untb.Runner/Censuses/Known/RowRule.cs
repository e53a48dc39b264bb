namespace Untb.Runner.Censuses;

/// <summary>A format's condition on its rows.</summary>
/// <param name="Column">The column that it tests, with | between alternatives.</param>
/// <param name="Test">The rest of a `where`, such as "!=absent"; null if the rows must all have one value.</param>
/// <param name="Meaning">What the rows that fail it are.</param>
internal sealed record RowRule(string Column, string? Test, string Meaning);
