using Untb.Runner.Settings;

namespace Untb.Runner.Contract;

/// <summary>The step that solves for a cell's `fit` options. Its keys are those of `targets`.</summary>
internal abstract class TargetsStep : Step
{
    public const string Key = "targets";

    internal override Section Section => Section.Targets;

    internal sealed override Scope Scope => Scope.Cell;

    public sealed override bool IsRandom(Options options) => true;

    /// <summary>Finds what is wrong with these unknowns for these targets.</summary>
    public abstract IEnumerable<OptionProblem> Check(Options targets, ModelSource source);

    /// <summary>The J of the census that the targets come from, which is the model's unless it has its own.</summary>
    public abstract int? SizeOf(Options targets);

    /// <summary>Why no community at all could meet targets that have passed <see cref="Check"/>, or null.</summary>
    public abstract string? Impossibility(Options targets, ModelSource source);

    /// <summary>Adds its own tables, and the rows of <see cref="Solutions.Schema"/>.</summary>
    protected abstract void Solve(ModelSource source, Options targets, StepContext context, Output output);

    internal sealed override void Run(StepContext context, Output output) =>
        Solve(ModelSource.From(context.Options, context.Registry), context.Options.Group(Key)!, context, output);
}
