using System.Security.Cryptography;
using System.Text;
using Untb.Models.Numerics;
using Untb.Models.Randomness;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>What the executor hands to a step.</summary>
/// <param name="Options">Its resolved options.</param>
/// <param name="Inputs">The tables of each step that it depends on.</param>
/// <param name="Seed">The spec's seed, or null if the step does not declare itself random.</param>
/// <param name="Registry">The components, for steps that drive others.</param>
/// <param name="Loop">Spreads work over the cores that are idle.</param>
/// <param name="Cancellation">Set when the run is interrupted.</param>
internal sealed record StepContext(
    Options Options,
    IReadOnlyList<IReadOnlyList<Table>> Inputs,
    long? Seed,
    Registry Registry,
    IParallelLoop Loop,
    CancellationToken Cancellation
)
{
    /// <summary>The step behind the first input, with its options. Only a light step can rely on having it.</summary>
    public (IStep Step, Options Options)? Supplier { get; init; }

    public IEnumerable<Table> InputsNamed(string name) =>
        Inputs.SelectMany(tables => tables).Where(table => table.Schema.Name == name);

    /// <summary>
    /// The stream that belongs to the seed and a description of the work, never to its place in a grid.
    /// </summary>
    public RandomSource Stream(string description)
    {
        if (Seed is null)
        {
            throw new InvalidOperationException("A step that draws random numbers must override IsRandom.");
        }

        return new RandomSource(SHA256.HashData(Encoding.UTF8.GetBytes($"{Seed}\n{description}")));
    }

    /// <summary>Runs labelled pieces of work in parallel, and gathers their rows in order.</summary>
    public void Gather(Output output, IReadOnlyList<IReadOnlyList<Label>> labels, Action<int, Output> work)
    {
        var parts = new Output[labels.Count];
        Loop.For(parts.Length, index => work(index, parts[index] = new Output()));
        for (var index = 0; index < parts.Length; index++)
        {
            output.Absorb(parts[index], labels[index]);
        }
    }
}
