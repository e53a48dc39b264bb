namespace Untb.Runner.Censuses;

/// <summary>
/// The input files of EstimateS: a title, a line with the numbers of species and of samples, and then a matrix (formats
/// 1 and 2) or triplets (3 and 4). The title may go on with *SampleSet*, the format, and the rows and columns of
/// labels.
/// </summary>
internal static class EstimateS
{
    private const string Marker = "*SampleSet*";

    /// <summary>The same as a long table, or null if the sheet is no such file.</summary>
    public static Sheet? AsTable(Sheet sheet)
    {
        if (sheet.HasHeader || sheet.Head is not [var title, var sizes, _, ..])
        {
            return null;
        }

        var isBatch = title[0].Text.StartsWith("*Multiple", StringComparison.OrdinalIgnoreCase);
        if (isBatch || title[1].Text == "*Individuals*")
        {
            throw new UserException(
                $"{sheet.Name}: this EstimateS file is a batch or a set of individuals; save one set of samples, or "
                    + "its counts as CSV"
            );
        }

        var isMarked = title[1].Text.Equals(Marker, StringComparison.OrdinalIgnoreCase);
        var hasSizes = sizes.Cells.Take(2).Count(cell => cell.Number >= 1 && double.IsInteger(cell.Number)) == 2;
        var hasItsShape = title.Extent == 1 && title[0].IsWord && sizes.Extent == 2 && sheet.Head[^1].Extent > 2;
        if (!hasSizes || !(isMarked || hasItsShape))
        {
            return null;
        }

        var species = sizes[0].Number;
        var samples = sizes[1].Number;
        var body = sheet.Rows.Skip(2).ToList();
        var format = isMarked ? title[2].Number : double.NaN;
        if (format is 3 or 4)
        {
            return sheet.AsRecords(() => Triplets(body, speciesFirst: format == 3));
        }

        // The sizes say how many rows and columns of labels there are, and which way the matrix lies.
        var width = body.Max(row => row.Extent);
        var mostLabels = isMarked ? 3 : 1;
        bool AreLabels(double extra) => extra >= 0 && extra <= mostLabels;
        bool Fits(double rows, double columns) =>
            AreLabels(body.Count - rows) && AreLabels(width - columns) && (isMarked || width > 2);
        if (format is not 2 && Fits(species, samples))
        {
            return sheet.AsRecords(() => Matrix(body, (int)species, (int)samples, width, ["species", "sample"]));
        }

        if (format is not 1 && Fits(samples, species))
        {
            return sheet.AsRecords(() => Matrix(body, (int)samples, (int)species, width, ["sample", "species"]));
        }

        if (!isMarked)
        {
            return null;
        }

        throw new UserException(
            $"{sheet.Name}:{sizes.Number}: this EstimateS file declares {species} species and {samples} samples, but "
                + $"its table has {body.Count} rows and {width} columns; correct the line, or save the table as CSV"
        );
    }

    private static IEnumerable<Line> Triplets(List<Line> body, bool speciesFirst) =>
        body.SkipWhile(row => !row[2].IsNumber)
            .TakeWhile(row => row[0].Number != -1)
            .Prepend(Line.Of(0, speciesFirst ? ["species", "sample", "count"] : ["sample", "species", "count"]));

    private static IEnumerable<Line> Matrix(List<Line> body, int rows, int columns, int width, string[] axes)
    {
        yield return Line.Of(0, [.. axes, "count"]);
        var (top, left) = (body.Count - rows, width - columns);
        var names = Enumerable
            .Range(0, columns)
            .Select(column =>
                top > 0 && !body[0][left + column].IsMissing ? body[0][left + column] : new CellText($"{column + 1}")
            )
            .ToList();
        foreach (var (index, row) in body.Skip(top).Index())
        {
            var label = left > 0 ? row[0] : new CellText($"{index + 1}");
            for (var column = 0; column < columns; column++)
            {
                yield return new Line(row.Number, [label, names[column], row[left + column]]);
            }
        }
    }
}
