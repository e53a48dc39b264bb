using System.Text.Json.Nodes;
using Untb.Runner.Tables;

namespace Untb.Runner.Cli;

/// <summary>Prints tables: aligned and rounded for people, or as CSV or JSON with every digit.</summary>
internal static class TablePrinter
{
    public const string Aligned = "table",
        Csv = "csv",
        Json = "json";

    private const int Digits = 7;

    public static void Print(Terminal terminal, string format, Table table) => Print(terminal, format, [table]);

    /// <summary>Prints the parts of one table as they come. There is at least one.</summary>
    public static void Print(Terminal terminal, string format, IEnumerable<Table> parts)
    {
        switch (format)
        {
            case Json:
                PrintJson(terminal.Output, parts);
                break;
            case Csv:
                CsvWriter.Write(terminal.Output, parts);
                break;
            default:
                terminal.Print(parts.SelectMany(Lines));
                break;
        }
    }

    public static void Print(Terminal terminal, JsonNode json) =>
        terminal.Output.WriteLine(json.ToJsonString(new() { WriteIndented = true, NewLine = "\n" }));

    public static List<string> Lines(Table table)
    {
        var columns = Enumerable.Range(0, table.Schema.Columns.Count).Select(index => Padded(table, index)).ToList();
        string Line(int number) => string.Join("  ", columns.Select(cells => cells[number])).TrimEnd();
        return [.. Enumerable.Range(0, table.RowCount + 1).Select(Line)];
    }

    /// <summary>JSON has no infinity, so that is the text "inf".</summary>
    public static JsonObject ToJson(Row row)
    {
        JsonObject json = [];
        foreach (var column in row.Table.Schema.Columns)
        {
            json[column.Name] = ToJson(row[column.Name]);
        }

        return json;
    }

    private static JsonValue? ToJson(Value cell) =>
        cell.Type switch
        {
            null => null,
            ColumnType.Integer => JsonValue.Create(cell.Integer),
            ColumnType.Boolean => JsonValue.Create(cell.IsTrue),
            ColumnType.Real when double.IsFinite(cell.Real) => JsonValue.Create(cell.Real),
            _ => JsonValue.Create(cell.ToString()),
        };

    private static void PrintJson(TextWriter output, IEnumerable<Table> parts)
    {
        var isEmpty = true;
        foreach (var row in parts.SelectMany(part => part.Rows))
        {
            output.Write($"{(isEmpty ? "[" : ",")}\n  {ToJson(row).ToJsonString()}");
            isEmpty = false;
        }

        output.Write(isEmpty ? "[]\n" : "\n]\n");
    }

    // A column's heading and cells, all of one width.
    private static List<string> Padded(Table table, int index)
    {
        var column = table.Schema.Columns[index];
        string Shown(Row row) => table[row.Index, index].IsMissing ? "-" : CellFormat.Show(row, column.Name, Digits);

        var cells = table.Rows.Select(Shown).Prepend(column.Name).Select(SafeText.Plain).ToList();
        var width = cells.Max(cell => cell.Length);
        var isNumeric = column.Type is ColumnType.Integer or ColumnType.Real;
        return cells.ConvertAll(cell => isNumeric ? cell.PadLeft(width) : cell.PadRight(width));
    }
}
