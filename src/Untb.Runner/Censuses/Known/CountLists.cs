namespace Untb.Runner.Censuses;

/// <summary>TeTame's files: lists of counts with `&amp;` between samples, whose species match by position.</summary>
internal static class CountLists
{
    private const string Divider = "&";

    /// <summary>The same as a long table, or null if the sheet is no such file.</summary>
    public static Sheet? AsTable(Sheet sheet)
    {
        // The first divider may come late, but a table with labels need not be searched to its end.
        var head = sheet.Head.Where(row => !row.IsComment).ToList();
        var isNumbers =
            !sheet.HasHeader
            && !sheet.Head.Any(row => row.IsComment && row.Extent > 2)
            && head.Count(row => row[0].IsWord) < 5
            && !head.Exists(row => row.Extent > 1 && row[0].IsWord);
        var searched = isNumbers ? sheet.Rows : sheet.Head;
        var hasDivider = searched.Any(row => row.Extent == 1 && row[0].Text == Divider);
        return hasDivider ? sheet.Rewritten(AsRecords, hasHeader: true) : null;
    }

    private static IEnumerable<Line> AsRecords(IEnumerable<Line> rows)
    {
        yield return Line.Of(0, "count", "sample", "species");
        var sample = 1;
        var position = 0;
        var isInTitle = true;
        foreach (var row in rows.Where(row => !row.IsComment))
        {
            foreach (var cell in row.Cells.Where(cell => cell.Text.Length > 0))
            {
                isInTitle = isInTitle && cell.IsWord && !char.IsAsciiDigit(cell.Text[0]);
                if (isInTitle)
                {
                    continue;
                }

                if (cell.Text == Divider)
                {
                    sample++;
                    position = 0;
                }
                else
                {
                    position++;
                    yield return new Line(row.Number, [cell, new($"{sample}"), new($"sp{position}")]);
                }
            }
        }
    }
}
