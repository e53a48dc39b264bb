using Untb.Runner.Tables;

namespace Untb.Runner.Comparing;

/// <summary>A row, or a cell of replicates, that only one side has.</summary>
internal sealed record LoneRow(string Table, IReadOnlyList<Label> Labels, bool IsAdded, Judgement Judgement);
