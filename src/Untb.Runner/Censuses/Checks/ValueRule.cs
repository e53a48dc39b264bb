namespace Untb.Runner.Censuses;

/// <summary>One reason to think that a census's values are not counts of individuals.</summary>
/// <param name="Name">What tests call it.</param>
/// <param name="IsFirm">Whether it is sure enough to refuse a file.</param>
/// <param name="Finding">What it found, as a clause; null if it does not apply.</param>
internal sealed record ValueRule(string Name, bool IsFirm, Func<CountedValues, string?> Finding);
