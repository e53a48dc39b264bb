namespace Untb.Models.Communities;

/// <summary>The individuals of one species in one sample.</summary>
/// <param name="Sample">The sample's position in its table.</param>
/// <param name="Count">How many there are.</param>
public readonly record struct Occurrence(int Sample, int Count);
