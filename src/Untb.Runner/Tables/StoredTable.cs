namespace Untb.Runner.Tables;

/// <summary>What is known of a table without loading it.</summary>
internal sealed record StoredTable(TableSchema Schema, long RowCount);
