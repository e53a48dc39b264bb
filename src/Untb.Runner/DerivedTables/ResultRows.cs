using Untb.Runner.Tables;

namespace Untb.Runner.DerivedTables;

/// <summary>Gathers a query's rows into a table. In SQLite each value has its own type, and here each column.</summary>
internal static class ResultRows
{
    private const int BytesInValue = 16;

    public static Table Gather(TableSchema declared, IEnumerable<Value[]> source, QueryLimits limits)
    {
        var rows = WithinLimits(source, limits);
        var columns = declared
            .Columns.Select((column, index) => column with { Type = TypeOf(column, rows.Select(row => row[index])) })
            .ToList();
        var table = new Table(declared with { Columns = columns });
        table.Reserve(rows.Count);
        foreach (var row in rows)
        {
            table.Add([.. row.Select((value, index) => Convert(value, columns[index].Type))]);
        }

        return table;
    }

    private static List<Value[]> WithinLimits(IEnumerable<Value[]> source, QueryLimits limits)
    {
        List<Value[]> rows = [];
        long bytes = 0;
        foreach (var row in source)
        {
            rows.Add(row);
            var characters = row.Where(value => value.Type == ColumnType.Text).Sum(text => text.ToString().Length);
            bytes += BytesInValue * row.Length + sizeof(char) * characters;
            if (rows.Count > limits.ResultRows || bytes > limits.ResultBytes)
            {
                throw new QueryException(
                    $"it gives over {limits.ResultRows:n0} rows or {limits.ResultBytes >> 20} MB; {QueryErrors.DoLess}"
                );
            }
        }

        return rows;
    }

    // The declared type if the values fit it, and otherwise the narrowest that holds them all.
    private static ColumnType TypeOf(Column declared, IEnumerable<Value> values)
    {
        var present = values.Where(value => !value.IsMissing).ToList();
        if (declared.Type == ColumnType.Text || present.Exists(value => value.Type == ColumnType.Text))
        {
            return ColumnType.Text;
        }

        if (declared.Type == ColumnType.Real || present.Exists(value => value.Type == ColumnType.Real))
        {
            return ColumnType.Real;
        }

        var isBoolean = declared.Type == ColumnType.Boolean && present.TrueForAll(value => value.Integer is 0 or 1);
        return isBoolean ? ColumnType.Boolean : ColumnType.Integer;
    }

    private static Value Convert(Value value, ColumnType type) =>
        type switch
        {
            _ when value.IsMissing => value,
            ColumnType.Boolean => value.Integer == 1,
            ColumnType.Text => value.ToString(),
            _ => value,
        };
}
