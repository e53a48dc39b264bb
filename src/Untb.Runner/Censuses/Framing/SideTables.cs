namespace Untb.Runner.Censuses;

/// <summary>A second table to the right of the first, beyond an empty column.</summary>
internal static class SideTables
{
    /// <summary>The sheet without it, if it only repeats the first. Otherwise it raises a doubt.</summary>
    public static Sheet Without(Sheet sheet, List<string> notices)
    {
        var rows = sheet.Head.Where(row => !row.IsComment).ToList();
        var width = sheet.HasHeader || rows.Count == 0 ? 0 : rows.Max(row => row.Extent);
        var used = Enumerable.Range(0, width).Where(column => rows.Exists(row => row[column].Text.Length > 0)).ToList();
        for (var index = 1; index < used.Count; index++)
        {
            if (used[index] == used[index - 1] + 1)
            {
                continue;
            }

            var left = Block.Of(rows, used[0], used[index - 1]);
            var right = Block.Of(rows, used[index], used[^1]);

            // A column of notes has no numbers. Counts after a spacer start with the others and have no labels.
            var bothHaveNumbers = left.Numbers > 0 && right.Numbers > 0;
            var continuesLeft = !right.HasLabels && right.Range.FirstLine <= left.FirstDataLine;
            if (!bothHaveNumbers || continuesLeft)
            {
                continue;
            }

            var isMereNote = right.Numbers < 3 && left.Numbers >= 3;
            if (left.Sum != right.Sum && !isMereNote)
            {
                var (larger, smaller) = left.Numbers >= right.Numbers ? (left, right) : (right, left);
                CellRange[] ranges = [larger.Range, smaller.Range, left.Range with { LastColumn = used[^1] }];
                throw new Doubt(
                    $"there seem to be two tables side by side, at {left.Range} and {right.Range}",
                    ranges.Select(range => Answer.Of(CensusKeys.Range, $"{range}"))
                );
            }

            var flag = Findings.Flag("range", $"{right.Range}");
            notices.Add($"a second table at {right.Range} was left out; to read that one, pass {flag}");
            return (left.Range with { FirstColumn = 0 }).Cut(sheet);
        }

        return sheet;
    }

    private sealed record Block(CellRange Range, int FirstDataLine, int Numbers, double Sum, bool HasLabels)
    {
        public static Block Of(List<Line> rows, int first, int last)
        {
            IEnumerable<CellText> Cells(Line row) => row.Cells.Take(last + 1).Skip(first);
            var filled = rows.FindAll(row => Cells(row).Any(cell => cell.Text.Length > 0));
            var numbers = filled.SelectMany(Cells).Where(cell => cell.IsNumber).ToList();
            var data = filled.FindAll(row => Cells(row).Any(cell => cell.IsNumber));
            return new Block(
                new CellRange(first, filled[0].Number, last),
                data.Count == 0 ? 0 : data[0].Number,
                numbers.Count,
                numbers.Sum(cell => cell.Number),
                2 * data.Count(row => row[first].IsWord) > data.Count
            );
        }
    }
}
