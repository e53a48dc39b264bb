namespace Untb.Runner.Comparing;

/// <summary>A difference in a whole table or column, or in the state of a run.</summary>
/// <param name="Text">A sentence.</param>
/// <param name="Judgement">Null if it is only worth knowing, as a new table is.</param>
internal sealed record Remark(string Text, Judgement? Judgement);
