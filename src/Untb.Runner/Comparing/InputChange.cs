namespace Untb.Runner.Comparing;

/// <summary>Something that went into a run and is not what it was.</summary>
/// <param name="Kind">`setting`, `data` or `version`.</param>
/// <param name="Name">Such as `model.m`.</param>
/// <param name="Old">Null if it is new.</param>
/// <param name="New">Null if it is gone.</param>
internal sealed record InputChange(string Kind, string Name, string? Old, string? New);
