namespace Untb.Runner.Tables;

/// <summary>A table's cell as a person is shown it. CSV, JSON and Parquet keep the value itself.</summary>
internal static class CellFormat
{
    /// <summary>
    /// The value, rounded. A p-value of 0 only means that it is too small to measure, and is shown so.
    /// </summary>
    public static string Show(Row row, string column, int significantDigits)
    {
        var value = row[column];
        if (value.Real != 0 || row.Table.Schema.Find(column) is not { Role: ColumnRole.PValue } declared)
        {
            return value.ToString(significantDigits);
        }

        if (declared.RefersTo is not { } replicates)
        {
            return "<1e-300";
        }

        return row.Table.Schema.Has(replicates) ? Below(row[replicates].Real) : value.ToString();
    }

    /// <summary>The bound on a p-value that none of so many replicates reached, rounded up.</summary>
    public static string Below(double replicates)
    {
        var scale = Math.Pow(10, Math.Ceiling(Math.Log10(replicates)) + 1);
        return $"<{NumberText.Rounded(Math.Ceiling(scale / replicates) / scale, 2)}";
    }

    /// <summary>A table as a paper would print it: rounded, with each interval beside its estimate.</summary>
    public static Table Folded(Table table)
    {
        const int Digits = 3;
        var schema = table.Schema;
        var replicates = schema.Columns.Where(each => each.Role == ColumnRole.PValue).Select(each => each.RefersTo);
        var shown = schema.Columns.Where(column =>
            column.Role is not (ColumnRole.LowerBound or ColumnRole.UpperBound) && !replicates.Contains(column.Name)
        );
        string? Cell(Row row, string name)
        {
            var interval =
                schema.BoundsOf(name) is var (low, high) && !row[low].IsMissing && !row[high].IsMissing
                    ? $" ({Show(row, low, Digits)} to {Show(row, high, Digits)})"
                    : "";
            return row[name].IsMissing ? null : Show(row, name, Digits) + interval;
        }

        var folded = table.Only(_ => false);
        foreach (var column in shown)
        {
            var isRounded = column is { Type: ColumnType.Real, Role: not ColumnRole.Label };
            var cells = table.Rows.Select(row => isRounded ? (Value)Cell(row, column.Name) : row[column.Name]);
            folded = folded.With(isRounded ? Column.Text(column.Name, column.Description) : column, cells);
        }

        return folded;
    }
}
