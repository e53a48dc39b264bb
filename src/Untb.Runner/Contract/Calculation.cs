namespace Untb.Runner.Contract;

/// <summary>An analysis that needs no communities, only its options. It runs once for each grid cell.</summary>
public abstract class Calculation : Analysis
{
    /// <summary>Adds the rows for one cell.</summary>
    protected abstract void Calculate(Work work);

    internal sealed override void Run(StepContext context, Output output) =>
        Calculate(Begin(context, output, () => ""));
}
