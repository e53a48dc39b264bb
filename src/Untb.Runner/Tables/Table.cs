namespace Untb.Runner.Tables;

/// <summary>A flat table in memory.</summary>
/// <param name="schema">Its name and columns.</param>
public sealed class Table(TableSchema schema)
{
    private List<Value> _cells = [];

    /// <summary>Its name and columns.</summary>
    public TableSchema Schema { get; } = schema;

    /// <summary>The number of rows.</summary>
    public int RowCount { get; private set; }

    /// <summary>The rows, in order.</summary>
    public IEnumerable<Row> Rows => Enumerable.Range(0, RowCount).Select(index => new Row(this, index));

    /// <summary>One cell.</summary>
    public Value this[int row, int column] => _cells[row * Schema.Columns.Count + column];

    /// <summary>Appends a row, a value for each column. Whole numbers may go into real columns.</summary>
    public void Add(params ReadOnlySpan<Value> values)
    {
        var columns = Schema.Columns;
        if (values.Length != columns.Count)
        {
            throw new ArgumentException($"Table '{Schema.Name}' has {columns.Count} columns, not {values.Length}.");
        }

        for (var index = 0; index < values.Length; index++)
        {
            _cells.Add(Fit(values[index], columns[index]));
        }

        RowCount++;
    }

    /// <summary>A table of the rows that pass a test.</summary>
    public Table Where(Func<Row, bool> keep)
    {
        var kept = new Table(Schema);
        foreach (var row in Rows.Where(keep))
        {
            kept._cells.AddRange(_cells.GetRange(row.Index * Schema.Columns.Count, Schema.Columns.Count));
            kept.RowCount++;
        }

        return kept;
    }

    /// <summary>Makes room for so many rows at once, since growing by doubling takes thrice the memory.</summary>
    internal void Reserve(int rows) => _cells.EnsureCapacity(rows * Schema.Columns.Count);

    /// <summary>Removes the rows, and keeps their room.</summary>
    internal void Clear()
    {
        _cells.Clear();
        RowCount = 0;
    }

    /// <summary>A copy with only some of the columns.</summary>
    internal Table Only(Func<string, bool> keep)
    {
        var narrower = new Table(Schema with { Columns = [.. Schema.Columns.Where(column => keep(column.Name))] });
        narrower.Append(this, []);
        return narrower;
    }

    /// <summary>A copy with one more column, a value for each row.</summary>
    internal Table With(Column column, IEnumerable<Value> values)
    {
        var wider = new Table(Schema with { Columns = [.. Schema.Columns, column] });
        foreach (var (row, value) in values.Index())
        {
            wider.Add([.. _cells.GetRange(row * Schema.Columns.Count, Schema.Columns.Count), value]);
        }

        return wider;
    }

    /// <summary>A view of the same cells under other declarations. Neither table may grow afterwards.</summary>
    internal Table DeclaredAs(TableSchema other) => new(other) { _cells = _cells, RowCount = RowCount };

    /// <summary>The rows that have the values which a spec's `where` names.</summary>
    internal Table Matching(IReadOnlyDictionary<string, string>? wanted) =>
        wanted is null
            ? this
            : Where(row => wanted.All(pair => Schema.Has(pair.Key) && row[pair.Key].Matches(pair.Value)));

    /// <summary>Appends another table's rows by column name, with constants for columns that it lacks.</summary>
    internal void Append(Table other, IReadOnlyList<Label> constants)
    {
        var sources = Schema.Columns.Select(column => other.Schema.IndexOf(column.Name)).ToArray();
        var values = Schema
            .Columns.Select(column => constants.FirstOrDefault(label => label.Column.Name == column.Name).Value)
            .ToArray();
        for (var row = 0; row < other.RowCount; row++)
        {
            for (var column = 0; column < values.Length; column++)
            {
                values[column] = sources[column] < 0 ? values[column] : other[row, sources[column]];
            }

            Add(values);
        }
    }

    private Value Fit(Value value, Column column) =>
        value.Type switch
        {
            var type when type is null || type == column.Type => value,
            ColumnType.Integer when column.Type == ColumnType.Real => value.Real,
            _ when column is { Type: ColumnType.Text, Role: ColumnRole.Label } => value.ToString(),
            _ when Schema.HasUnknownColumns && column.Type == ColumnType.Text => value.ToString(),
            ColumnType.Boolean when Schema.HasUnknownColumns && column.Type == ColumnType.Real => value.Real,
            _ => throw new ArgumentException($"{Schema.Name}.{column.Name} is {column.Type}, but got '{value}'."),
        };
}
