using System.Text.Json.Nodes;
using Untb.Runner.Tables;

namespace Untb.Runner.Cli;

/// <summary>Prints tables: aligned and rounded for people, or as CSV or JSON with every digit.</summary>
internal static class TablePrinter
{
    public const string Aligned = "table",
        Csv = "csv",
        Json = "json",
        Columns = "columns";

    /// <summary>A table with its answer in words, which CSV and JSON leave out.</summary>
    public static void Print(Terminal terminal, string format, Table table, IEnumerable<string> answer)
    {
        if (format == Columns)
        {
            ColumnsWriter.Write(terminal.Output, [table], answer);
        }
        else if (format != Aligned)
        {
            Print(terminal, format, table);
        }
        else if (terminal.Width is { } width && table.RowCount == 1)
        {
            terminal.Paragraphs(answer);
            terminal.Print(["", .. TableLayout.List(table.Rows.First(), width)]);
        }
        else
        {
            terminal.Print([.. TableLayout.Rows(table, terminal.Width), ""]);
            terminal.Paragraphs(answer);
        }
    }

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
            case Columns:
                ColumnsWriter.Write(terminal.Output, [.. parts], []);
                break;
            default:
                terminal.Print(parts.SelectMany(part => TableLayout.Rows(part, terminal.Width)));
                break;
        }
    }

    public static void Print(Terminal terminal, JsonNode json) =>
        terminal.Output.WriteLine(json.ToJsonString(new() { WriteIndented = true, NewLine = "\n" }));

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

    public static JsonValue? ToJson(Value cell) =>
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
}
