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
}
