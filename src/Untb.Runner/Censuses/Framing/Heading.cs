namespace Untb.Runner.Censuses;

/// <summary>Where a sheet's table starts, and what its columns are called.</summary>
/// <param name="Names">The header; null if there is none.</param>
/// <param name="RowsBefore">How many of the sheet's rows come before the data: titles, comments and the header.</param>
/// <param name="HasComments">Whether a row that starts with # is a comment.</param>
internal sealed record Heading(CellText[]? Names, int RowsBefore, bool HasComments = true)
{
    public bool IsRepeat(Line row) =>
        Names is not null && row.Cells[0].Equals(Names[0]) && row.Cells.SequenceEqual(Names);

    /// <summary>The rows after it, without comments, of which the findings are told.</summary>
    public IEnumerable<Line> Body(IEnumerable<Line> rows, Findings? findings = null)
    {
        var comments = 0;
        var width = Names?.Length ?? 0;
        int? masked = null;
        foreach (var row in rows.Skip(RowsBefore))
        {
            if (!HasComments || !row.IsComment)
            {
                width = row.Cells.Length;
                yield return row;
                continue;
            }

            comments++;
            var looksLikeData = row.Extent > 1 && row.Cells.Length == width && row[row.Extent - 1].IsNumber;
            if (looksLikeData)
            {
                masked ??= row.Number;
            }
        }

        findings?.Drop(comments, "comment");
        if (masked is not null)
        {
            findings?.Warn(
                "this row looks like data, but starts with # and was left out as a comment; remove the # to count it",
                masked
            );
        }
    }
}
