namespace Untb.Runner.Censuses;

/// <summary>Tables that list the same reads at every rank, as MetaPhlAn's do: k__A, then k__A|p__B.</summary>
internal static class Lineages
{
    /// <summary>A test for the rows of the lowest rank down to species, or null if there is only one rank.</summary>
    public static Predicate<Line>? OneRank(Sheet sheet, Heading heading, Findings findings)
    {
        var head = heading.Body(sheet.Head).ToList();
        if (head.Count == 0)
        {
            return null;
        }

        var column = Array.FindIndex(head[^1].Cells, cell => cell.IsWord && cell.Text.AsSpan().ContainsAny('|', ';'));
        if (column < 0)
        {
            return null;
        }

        var mark = head[^1][column].Text.Contains('|') ? '|' : ';';
        if (!IsNested(head, column, mark))
        {
            return null;
        }

        // A lineage may skip a rank, so its last step says more than its length. Strains (t__) only split species.
        string RankOf(Line row)
        {
            var steps = row[column]
                .Text.Split(mark, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            return steps is [.., [var letter, '_', '_', ..]] ? $"{letter}__" : $"{steps.Length}";
        }

        var counts = heading.Body(sheet.Rows).CountBy(RankOf).ToDictionary();
        string[] speciesToPhylum = ["s__", "g__", "f__", "o__", "c__", "p__"];
        var lowest = speciesToPhylum.FirstOrDefault(counts.ContainsKey)
            ?? counts.Keys.MaxBy(rank => int.TryParse(rank, out var depth) ? depth : 0)!;
        findings.Drop(counts.Values.Sum() - counts[lowest], "row", "of other ranks than the lowest");
        return row => RankOf(row) == lowest;
    }

    // A lineage that stops short can also be a bin of its own, for reads that got no further. A parent holds its
    // children.
    private static bool IsNested(List<Line> rows, int column, char mark)
    {
        double Total(Line row) => row.Cells.Skip(column + 1).Sum(Series.ValueOf);
        string ParentOf(Line row) => row[column].Text[..Math.Max(0, row[column].Text.LastIndexOf(mark))];
        var children = rows.ToLookup(ParentOf);
        var parents = rows.FindAll(row => row[column].IsWord && children.Contains(row[column].Text));
        if (mark == '|')
        {
            return parents.Count > 0 && rows.DistinctBy(row => row[column]).Count() == rows.Count;
        }

        var shares = parents.ConvertAll(row => children[row[column].Text].Sum(Total) / Total(row));
        var someExceedParent = shares.Exists(share => share > 1.001);
        var mostFillParent = 2 * shares.Count(share => share > 0.999) > shares.Count;
        return mostFillParent && !someExceedParent;
    }
}
