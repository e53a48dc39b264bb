using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>What one cell of the grid was run with, for the sentences that describe its rows.</summary>
/// <param name="Labels">Its value on each axis.</param>
/// <param name="Seed">Its seed.</param>
/// <param name="Replicates">The communities simulated, if it has a model.</param>
/// <param name="Components">Its calibration, model, metacommunity and analyses, each with its own options.</param>
/// <param name="Tests">Those of its analyses that are tests here.</param>
internal sealed record CellSettings(
    IReadOnlyList<Label> Labels,
    long Seed,
    int Replicates,
    IReadOnlyDictionary<Component, Options> Components,
    IReadOnlyDictionary<Analysis, HypothesisTest> Tests
)
{
    /// <summary>The steps under `prepare`, in order. One may stand there twice.</summary>
    public required IReadOnlyList<(Preparation Step, Options Options)> Preparations { get; init; }

    /// <summary>The last of its labels, which are those of `by`.</summary>
    public IReadOnlyList<Label> Group { get; init; } = [];

    /// <summary>Its datasets as the analyses see them.</summary>
    public required DatasetShape Shape { get; init; }

    /// <summary>Every component with its options, in no order that matters.</summary>
    public IEnumerable<(Component Component, Options Options)> All =>
        Components
            .Select(each => (each.Key, each.Value))
            .Concat(Preparations.Select(each => ((Component)each.Step, each.Options)));
}
