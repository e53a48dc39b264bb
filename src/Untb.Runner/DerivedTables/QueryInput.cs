using Untb.Runner.Tables;

namespace Untb.Runner.DerivedTables;

/// <summary>A table that a query reads, with the names of the columns that it needs.</summary>
internal sealed record QueryInput(TableSchema Table, IReadOnlyList<string> Columns);
