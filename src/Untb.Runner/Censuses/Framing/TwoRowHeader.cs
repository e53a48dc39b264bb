namespace Untb.Runner.Censuses;

/// <summary>A header of two rows, such as years above plots, whose names are joined: "2019 north".</summary>
internal static class TwoRowHeader
{
    /// <summary>The position of its upper row and the joined names, or null if the header is one row.</summary>
    /// <param name="rows">The sheet's first rows.</param>
    /// <param name="start">The row that looks most like a header.</param>
    public static (int Upper, CellText[] Names)? Find(List<Line> rows, int start)
    {
        foreach (var upper in new[] { start - 1, start })
        {
            if (upper >= 0 && upper + 2 < rows.Count && AreOne(rows[upper], rows[upper + 1], rows[(upper + 2)..]))
            {
                return (upper, Join(rows[upper], rows[upper + 1]));
            }
        }

        return null;
    }

    private static bool AreOne(Line upper, Line lower, List<Line> body)
    {
        var counts = Enumerable
            .Range(1, Math.Max(0, Math.Max(upper.Extent, lower.Extent) - 1))
            .Where(column => body.Count(row => row[column].IsNumber) > body.Count(row => row[column].IsWord))
            .ToList();
        var groups = counts.Count(column => upper[column].Text.Length > 0);
        if (counts.Count < 2 || groups == 0 || body[0].Cells.All(cell => !cell.IsNumber))
        {
            return false;
        }

        // A corner that is merged down over both rows settles it, unless the rows are data that share a label.
        var isNamed = counts.TrueForAll(column => lower[column].IsWord);
        var hasGaps = groups < counts.Count;
        if (lower[0].IsMerged)
        {
            return isNamed || (Vocabulary.RoleOf(upper[0].Text) != Role.Unknown);
        }

        // Names under a corner that is only filled above; or names that repeat, and that the row above tells apart.
        var lowerNames = counts.ConvertAll(column => lower[column].Key);
        var isBelowCorner = lower[0].Text.Length == 0 && upper[0].Text.Length > 0 && (groups > 1 || !hasGaps);
        var areToldApartAbove = groups > 1 && lowerNames.Distinct().Count() < counts.Count;
        return isNamed && (isBelowCorner || areToldApartAbove);
    }

    private static CellText[] Join(Line upper, Line lower)
    {
        var names = new CellText[Math.Max(upper.Cells.Length, lower.Cells.Length)];
        var group = "";
        for (var column = 0; column < names.Length; column++)
        {
            var above = upper[column].Text;
            var below = lower[column].IsMerged ? "" : lower[column].Text;
            if (above.Length > 0 || below.Length == 0)
            {
                group = above;
            }

            var keepsRole = Vocabulary.RoleOf(below) is Role.Species or Role.Site or Role.Total;
            names[column] = new CellText(keepsRole ? below : $"{group} {below}".Trim());

            // A name above a blank is a whole name, and neither it nor the corner goes on over the next columns.
            if (below.Length == 0 || column == 0)
            {
                group = "";
            }
        }

        return names;
    }
}
