using System.Text.RegularExpressions;

namespace Untb.Runner.Censuses;

/// <summary>A block of a sheet, such as B3:F40. Columns count from 0, and lines from 1.</summary>
internal sealed partial record CellRange(int FirstColumn, int FirstLine, int LastColumn, int LastLine = int.MaxValue)
{
    /// <summary>The range, or null if the text is none. "B3:F" goes on to the last line.</summary>
    public static CellRange? Parse(string text)
    {
        var match = Pattern().Match(text.Trim().ToUpperInvariant());
        if (!match.Success)
        {
            return null;
        }

        static int LineOf(Group digits, int fallback) => digits.Length == 0 ? fallback : int.Parse(digits.Value);
        var parts = match.Groups;
        var range = new CellRange(
            ColumnOf(parts[1].Value),
            LineOf(parts[2], 1),
            ColumnOf(parts[3].Value),
            LineOf(parts[4], int.MaxValue)
        );
        return range.FirstColumn <= range.LastColumn && range.FirstLine <= range.LastLine ? range : null;
    }

    public static int ColumnOf(string letters) =>
        letters.Aggregate(0, (sum, letter) => 26 * sum + letter - 'A' + 1) - 1;

    public static string Letters(int column) =>
        (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);

    public Sheet Cut(Sheet sheet) =>
        sheet.Rewritten(rows =>
            rows.SkipWhile(row => row.Number < FirstLine)
                .TakeWhile(row => row.Number <= LastLine)
                .Select(row => row with { Cells = [.. row.Cells.Take(LastColumn + 1).Skip(FirstColumn)] })
        );

    public override string ToString() =>
        $"{Letters(FirstColumn)}{FirstLine}:{Letters(LastColumn)}{(LastLine == int.MaxValue ? "" : $"{LastLine}")}";

    [GeneratedRegex(@"^([A-Z]{1,4})([0-9]{0,9}):([A-Z]{1,4})([0-9]{0,9})$")]
    private static partial Regex Pattern();
}
