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
);
