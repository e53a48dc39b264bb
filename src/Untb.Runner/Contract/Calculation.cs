namespace Untb.Runner.Contract;

/// <summary>An analysis that needs no communities, only its options. It runs once for each grid cell.</summary>
public abstract class Calculation : Analysis
{
    internal sealed override Scope Scope => Scope.Cell;

    internal sealed override IReadOnlyList<Input> Inputs => [];

    /// <summary>Adds the rows for one cell.</summary>
    protected abstract void Calculate(Work work);

    internal sealed override void Run(StepContext context, Output output) =>
        Calculate(Begin(context, output, () => ""));
}
