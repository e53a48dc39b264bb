using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Planning;

/// <summary>One step with its options and inputs: the unit that is computed and cached.</summary>
internal sealed class Node(IStep step, Options options, long? seed, IReadOnlyList<Node> inputs, string? key = null)
{
    public IStep Step => step;

    public Options Options => options;

    /// <summary>Null unless the step draws random numbers.</summary>
    public long? Seed => seed;

    public IReadOnlyList<Node> Inputs => inputs;

    /// <summary>The hash of all that decides its tables, and of nothing else.</summary>
    public string Key { get; } =
        key
        ?? Hashes.OfText(
            $"{step.Name}\n{step.Revision}\n{options}\n{seed}\n{string.Join(' ', inputs.Select(input => input.Key))}"
        );

    /// <summary>The spec that first asked for it.</summary>
    public string SpecName { get; init; } = "";

    /// <summary>Its cell and replicates there, such as "c=1, replicates 1-10"; empty if there is only one.</summary>
    public string Where { get; init; } = "";

    public bool IsLight => step.IsLight;

    public override string ToString() => $"{SpecName}: {step.Name}{(Where.Length == 0 ? "" : $" [{Where}]")}";
}
