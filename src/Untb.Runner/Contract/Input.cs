namespace Untb.Runner.Contract;

/// <summary>Something that an analysis reads. The planner builds the DAG from inputs and scopes alone.</summary>
/// <param name="Kind">What is read.</param>
/// <param name="Step">The analysis that a spec gets to supply it, if the spec names none that does.</param>
internal sealed record Input(InputKind Kind, string? Step)
{
    public static Input Samples { get; } = new(InputKind.Samples, null);

    public static Input From(string step) => new(InputKind.Step, step);
}
