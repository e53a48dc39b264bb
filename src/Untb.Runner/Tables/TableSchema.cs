namespace Untb.Runner.Tables;

/// <summary>The declaration of a table.</summary>
/// <param name="Name">Its name, in snake_case. One that starts with `_` only passes between steps.</param>
/// <param name="Description">What one row is.</param>
/// <param name="Columns">Its columns, in order.</param>
public sealed record TableSchema(string Name, string Description, IReadOnlyList<Column> Columns)
{
    internal bool IsPublished => !Name.StartsWith('_');

    /// <summary>Whether an archive may hold it although the census itself is withheld.</summary>
    internal bool IsShareable => IsDeclaredFree && Columns.All(column => column.Role != ColumnRole.RawData);

    /// <summary>Whether the user chose its columns' names, which then win over those that the runner adds.</summary>
    internal bool IsUsers { get; init; }

    /// <summary>Whether its columns and their types are known only once it is computed, as a script's are.</summary>
    internal bool HasUnknownColumns { get; init; }

    private bool IsDeclaredFree { get; init; }

    /// <summary>
    /// The same table, declared to show no species of the census and none of their counts. Without this, an archive
    /// that withholds the census withholds the table too.
    /// </summary>
    public TableSchema FreeOfRawData() => this with { IsDeclaredFree = true };

    /// <summary>The position of a column, or −1.</summary>
    public int IndexOf(string column)
    {
        for (var index = 0; index < Columns.Count; index++)
        {
            if (Columns[index].Name == column)
            {
                return index;
            }
        }

        return -1;
    }

    /// <summary>Whether there is such a column.</summary>
    public bool Has(string column) => IndexOf(column) >= 0;

    internal Column? Find(string column) => Has(column) ? Columns[IndexOf(column)] : null;

    /// <summary>The name of the column that is a given one's lower bound, upper bound or standard error.</summary>
    internal string? Companion(string? column, ColumnRole role) =>
        Columns.FirstOrDefault(each => each.Role == role && each.RefersTo == column)?.Name;

    /// <summary>The names of the columns with the ends of a given one's interval, if it has one.</summary>
    internal (string Low, string High)? BoundsOf(string? column) =>
        (Companion(column, ColumnRole.LowerBound), Companion(column, ColumnRole.UpperBound)) is ({ } low, { } high)
            ? (low, high)
            : null;
}
