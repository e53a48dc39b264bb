using Untb.Models.Numerics;
using Untb.Models.Randomness;
using Untb.Runner.Settings;

namespace Untb.Runner.Contract;

/// <summary>What an analysis or a model has at hand for one piece of work.</summary>
public sealed class Work
{
    /// <summary>Where the planner puts the census's lineages.</summary>
    internal const string LineagesKey = "_lineages";

    private readonly Func<RandomSource> _startStream;
    private RandomSource? _random;

    internal Work(StepContext context, Options options, Output output, Func<RandomSource> startStream)
    {
        Options = options;
        Output = output;
        Loop = context.Loop;
        Cancellation = context.Cancellation;
        Context = context;
        _startStream = startStream;
    }

    /// <summary>The step's options.</summary>
    public Options Options { get; }

    /// <summary>A model's replicate, from 1; 0 during calibration and in analyses.</summary>
    public int Replicate { get; internal init; }

    /// <summary>Where rows and warnings go.</summary>
    public Output Output { get; }

    /// <summary>This piece of work's own stream. Fork it by index inside <see cref="Loop"/>.</summary>
    public RandomSource Random => _random ??= _startStream();

    /// <summary>Spreads work over idle cores, and stops when the run is interrupted.</summary>
    public IParallelLoop Loop { get; }

    /// <summary>Work outside <see cref="Loop"/> checks this several times a second.</summary>
    public CancellationToken Cancellation { get; }

    internal StepContext Context { get; }

    /// <summary>A species' lineage as the census gives it; null if it gives none.</summary>
    internal string? LineageOf(string species) =>
        Options.Group(LineagesKey)?.Entries.GetValueOrDefault(species) as string;
}
