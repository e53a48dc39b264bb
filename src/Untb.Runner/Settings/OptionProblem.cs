namespace Untb.Runner.Settings;

/// <summary>Something wrong with values that are each in range. The runner adds the file, line and column.</summary>
/// <param name="Option">The option to point at, or null for the whole section.</param>
/// <param name="Message">The cause and the way out.</param>
/// <param name="IsWarning">Whether the run goes on.</param>
public sealed record OptionProblem(Option? Option, string Message, bool IsWarning = false);
