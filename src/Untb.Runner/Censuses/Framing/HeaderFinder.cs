using static Untb.Runner.Censuses.Vocabulary;

namespace Untb.Runner.Censuses;

/// <summary>Finds where a sheet's table starts, below titles and comments, and whether it starts with names.</summary>
internal static class HeaderFinder
{
    private const int SampleRows = 200;

    public static Heading Find(Sheet sheet, bool? hasHeader, Findings findings)
    {
        if (sheet.HasHeader && sheet.Head.Count > 0)
        {
            return new Heading(sheet.Head[0].Cells, 1, HasComments: false);
        }

        var (comments, sample) = WithoutComments(sheet);
        if (sample.Count == 0)
        {
            throw findings.Refusal("there is no data in it; give a file of counts");
        }

        var used = Enumerable
            .Range(0, sample.Max(row => row.Extent))
            .Where(column => sample.Exists(row => row[column].Text.Length > 0))
            .ToList();
        var start = new TableStart(sample, used).Find();
        var first = sample[start];
        var body = sample[(start + 1)..];
        int RowsTo(Line last) => sheet.Rows.TakeWhile(row => row.Number != last.Number).Count();
        findings.Drop(comments, "comment");
        if (hasHeader != false && TwoRowHeader.Find(sample, start) is { } twoRows)
        {
            NoteTitles(sample[..twoRows.Upper], findings);
            return new Heading(twoRows.Names, RowsTo(sample[twoRows.Upper + 1]) + 1);
        }

        NoteTitles(sample[..start], findings);

        // R leaves out the name above its row names.
        var isShort =
            body.Count > 0
            && body.TrueForAll(row => row.Cells.Length == first.Cells.Length + 1)
            && body.Exists(row => row.Extent > first.Cells.Length);
        var startsWithNames = hasHeader ?? (isShort || LooksLikeHeader(first, body, used));
        if (!startsWithNames)
        {
            return new Heading(null, RowsTo(first));
        }

        return new Heading(isShort ? [CellText.Blank, .. first.Cells] : first.Cells, RowsTo(first) + 1);
    }

    private static void NoteTitles(List<Line> titles, Findings findings)
    {
        findings.Drop(titles.Count, "title row");
        var withNumbers = titles.FindAll(row => row.Cells.Skip(1).Any(cell => cell.IsNumber));
        if (withNumbers.Count > 0)
        {
            findings.Warn(
                "this row above the table holds numbers, and was left out as a title; if it is data, move it below "
                    + "the header",
                withNumbers[0].Number
            );
        }
    }

    // QIIME's header starts with '#' too: it is the last such line before the numbers, and as wide.
    private static (int Comments, List<Line> Sample) WithoutComments(Sheet sheet)
    {
        List<Line> sample = [];
        var comments = 0;
        Line? comment = null;

        // A title may have a few cells, but fewer than the names below it.
        bool FollowsTitles(Line names) =>
            names.Cells.All(cell => !cell.IsNumber) && sample.TrueForAll(title => title.Extent < names.Extent);
        foreach (var row in sheet.Rows.TakeWhile(_ => sample.Count < SampleRows))
        {
            var isAbove = !sample.Exists(earlier => earlier.Extent > 1 || earlier[0].IsNumber);
            if (row.IsComment)
            {
                comments += isAbove ? 1 : 0;

                // QIIME 2 puts a line of types between its header and the data.
                if (!row[0].Text.StartsWith("#q2:", StringComparison.Ordinal))
                {
                    comment = row;
                }

                continue;
            }

            if (comment is { } above && (isAbove || FollowsTitles(above)) && IsHeaderOf(above, row, sheet.Separator))
            {
                sample.Add(above);
                comments -= isAbove ? 1 : 0;
            }

            sample.Add(row);
            comment = null;
        }

        return (comments, sample);
    }

    private static bool IsHeaderOf(Line comment, Line row, char? separator)
    {
        var corner = comment[0].Text;
        var startsLikeProse = corner == "#" || corner.StartsWith("# ", StringComparison.Ordinal);
        var headsSpecies = RoleOf(corner) == Role.Species && separator != ' ';
        var isProse = startsLikeProse && !headsSpecies;
        return comment.Extent > 1 && comment.Extent >= row.Extent && row.Cells.Any(cell => cell.IsNumber) && !isProse;
    }

    private static bool LooksLikeHeader(Line first, List<Line> body, List<int> used)
    {
        bool HoldsNumbers(int column) =>
            body.Count(row => row[column].IsNumber) > body.Count(row => row[column].IsWord);
        var wordsAboveNumbers = used.Where(column => first[column].IsWord && HoldsNumbers(column));
        if (wordsAboveNumbers.Any())
        {
            var areTypos = used.Count <= 2 && wordsAboveNumbers.All(column => IsMistypedNumber(first[column]));
            return !areTypos;
        }

        var corner = first[used[0]];
        var hasBlankCorner = corner.Text.Length == 0 && used.Count > 1;
        if (hasBlankCorner || first.Cells.Any(cell => IsKnownHeading(cell, body)))
        {
            return true;
        }

        var numbers = used.Skip(1).Select(column => first[column].Number).ToList();
        var countsUp =
            corner.IsWord
            && numbers.Count > 1
            && numbers.Zip(numbers.Skip(1)).All(pair => pair.Second == pair.First + 1);
        var isAllNew =
            !first.Cells.Any(cell => cell.IsNumber)
            && !used.Exists(column => body.Exists(row => row[column] == first[column]));
        if (body.Count > 0 && (countsUp || isAllNew))
        {
            throw new Doubt(
                $"the first row, on line {first.Number}, could be names or data",
                [Answer.Of(CensusKeys.Header, "true"), Answer.Of(CensusKeys.Header, "false")]
            );
        }

        return false;
    }

    private static bool IsMistypedNumber(CellText word) => word.Text.Length < 6 && char.IsAsciiDigit(word.Text[0]);

    // A word of the vocabulary that does not come again in the rows below.
    private static bool IsKnownHeading(CellText cell, List<Line> body) =>
        RoleOf(cell.Text) is not (Role.Unknown or Role.Total) && !body.Exists(row => row.Cells.Contains(cell));
}
