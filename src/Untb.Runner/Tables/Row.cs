namespace Untb.Runner.Tables;

/// <summary>A view of one row.</summary>
/// <param name="Table">The table that holds it.</param>
/// <param name="Index">Its position, from 0.</param>
public readonly record struct Row(Table Table, int Index)
{
    /// <summary>The cell in the named column.</summary>
    public Value this[string column]
    {
        get
        {
            var position = Table.Schema.IndexOf(column);
            return position >= 0
                ? Table[Index, position]
                : throw new KeyNotFoundException(
                    $"Table '{Table.Schema.Name}' has no column '{column}' here, only "
                        + $"{string.Join(", ", Table.Schema.Columns.Select(each => each.Name))}."
                );
        }
    }
}
