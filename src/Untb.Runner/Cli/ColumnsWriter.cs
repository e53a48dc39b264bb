using System.Text.Json;
using Untb.Runner.Tables;

namespace Untb.Runner.Cli;

/// <summary>A table as JSON with a typed array for each column, from which a data frame needs no guess.</summary>
internal static class ColumnsWriter
{
    public static void Write(TextWriter output, IReadOnlyList<Table> parts, IEnumerable<string> answer)
    {
        output.Write($"{{\"answer\": {JsonSerializer.Serialize(answer)}, \"columns\": [");
        foreach (var (index, column) in parts[0].Schema.Columns.Index())
        {
            var cells = parts.SelectMany(part => part.Rows.Select(row => part[row.Index, index]));
            var described = new
            {
                name = column.Name,
                type = column.Type.ToString().ToLowerInvariant(),
                values = cells.Select(TablePrinter.ToJson),
            };
            output.Write($"{(index == 0 ? "" : ",")}\n  {JsonSerializer.Serialize(described)}");
        }

        output.Write("\n]}\n");
    }
}
