namespace Untb.Runner.Tables;

/// <summary>A table as CSV, with every digit.</summary>
internal static class CsvWriter
{
    /// <summary>Writes the parts of one table as they come, under one header.</summary>
    public static void Write(TextWriter output, IEnumerable<Table> parts)
    {
        foreach (var (number, part) in parts.Index())
        {
            var columns = part.Schema.Columns;
            if (number == 0)
            {
                output.WriteLine(string.Join(',', columns.Select(column => SafeText.Csv(column.Name))));
            }

            for (var row = 0; row < part.RowCount; row++)
            {
                output.WriteLine(string.Join(',', columns.Select((_, column) => Field(part[row, column]))));
            }
        }
    }

    private static string Field(Value value) =>
        value.Type == ColumnType.Text ? SafeText.Csv(value.ToString()) : value.ToString();
}
