namespace Untb.Runner.Tables;

/// <summary>What is known of a table without loading it: its first rows, and how many there are.</summary>
internal sealed record StoredTable(Table Head, long RowCount)
{
    public TableSchema Schema => Head.Schema;
}
