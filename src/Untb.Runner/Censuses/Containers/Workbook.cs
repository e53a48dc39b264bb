using System.Text;
using ExcelDataReader;
using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>Reads the sheets of an Excel workbook.</summary>
internal static class Workbook
{
    private static readonly CellText Error = CellText.Unknown("an error, such as #REF! or #N/A");
    private static readonly CellText Uncalculated = CellText.Unknown("a formula whose value was never stored");

    public static List<NamedSheet> Read(Func<Stream> open, string shownPath, bool isZipped)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            var scans = isZipped ? WorksheetScan.Of(open()) : [];
            using var reader = ExcelReaderFactory.CreateReader(open());
            List<NamedSheet> sheets = [];
            do
            {
                var sheet = ReadSheet(reader, scans.GetValueOrDefault(reader.Name), $"{shownPath}[{reader.Name}]");
                sheets.Add(new NamedSheet(reader.Name, sheet));
            } while (reader.NextResult());

            return sheets;
        }
        catch (Exception error) when (error is not (UserException or OutOfMemoryException))
        {
            // The library reports a damaged file with exceptions of every kind.
            throw new UserException(
                $"{shownPath}: this is not a readable Excel workbook ({error.Message.TrimEnd('.')}); "
                    + "save it as .xlsx or CSV"
            );
        }
    }

    private static Sheet ReadSheet(IExcelDataReader reader, WorksheetScan? scan, string name)
    {
        var width = Math.Min(reader.FieldCount, scan?.Width ?? int.MaxValue);
        var lastLine = scan?.LastLine ?? reader.RowCount;
        Sheet.RequireCells((double)width * lastLine, name);
        var tall = (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow && range.FromColumn < width);
        var merges = tall.ToLookup(range => range.FromRow + 1);
        var above = new (CellText? Cell, int LastLine)[width];
        var cache = new CellCache();
        List<Line> rows = [];
        List<string> hidden = [];
        for (var line = 1; line <= lastLine && reader.Read(); line++)
        {
            var cells = new CellText[width];
            for (var column = 0; column < width; column++)
            {
                var isUncalculated = scan is { Uncalculated.Count: > 0 } && scan.Uncalculated.Contains((line, column));
                cells[column] = isUncalculated ? Uncalculated : CellOf(reader, column, cache);
                if (line <= above[column].LastLine)
                {
                    cells[column] = above[column].Cell!;
                }
            }

            // Cells that are merged across stay blank: in a header, the name before them is carried on.
            foreach (var range in merges[line].Where(range => cells[range.FromColumn].Fault is null))
            {
                var merged = new CellText(cells[range.FromColumn].Text) { IsMerged = true };
                above[range.FromColumn] = (merged, range.ToRow + 1);
            }

            var row = new Line(line, cells);
            if (row.IsBlank)
            {
                continue;
            }

            rows.Add(row);
            if (reader.RowHeight == 0)
            {
                hidden.Add($"{line}");
            }
        }

        var notice =
            $"hidden rows were counted like any others ({Spelling.List(hidden, 5)}); to leave them out, delete them "
            + "or use --where";
        return new Sheet(name, () => rows) { IsTyped = true, Warnings = hidden.Count == 0 ? [] : [notice] };
    }

    private static CellText CellOf(IExcelDataReader reader, int column, CellCache cache) =>
        reader.GetValue(column) switch
        {
            null => reader.GetCellError(column) is null ? CellText.Blank : Error,
            double number => cache.Of(number),
            DateTime date => cache.Of(date.ToString(date.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss")),
            var other => cache.Of(other.ToString()),
        };
}
