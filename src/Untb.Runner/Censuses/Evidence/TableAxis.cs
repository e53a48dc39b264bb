namespace Untb.Runner.Censuses;

/// <summary>One direction of a table of counts.</summary>
/// <param name="IsRows">Whether its series are rows rather than columns.</param>
/// <param name="HoldsSamples">Whether they are samples rather than species.</param>
/// <param name="IsStated">Whether the user has said how to read the table.</param>
/// <param name="TrustsNames">Whether the file's format allows any names, so that an odd one means nothing.</param>
internal sealed record TableAxis(bool IsRows, bool HoldsSamples, bool IsStated, bool TrustsNames = false);
