using Untb.Runner.Settings;

namespace Untb.Runner.Contract;

/// <summary>A value of `type` under `analyses` or `tests`. It makes a step, and the spec names that step.</summary>
internal abstract class AnalysisType : Component
{
    /// <summary>The keys that decide what kind of step it makes, and so are the same in every cell.</summary>
    public abstract IReadOnlyList<Option> FixedKeys { get; }

    internal sealed override string Id => $"{(Section == Section.Test ? "tests" : "analyses")}.{Name}";

    /// <param name="name">The step's name, which is also its table's.</param>
    /// <param name="options">The values of at least the <see cref="FixedKeys"/> that have been set.</param>
    public abstract Analysis Create(string name, Options options);
}
