namespace Untb.Runner.Censuses;

/// <summary>Reads the cells of abundances, under the one decimal mark that suits them all.</summary>
internal sealed class AmountReader
{
    // A sum in a spreadsheet can come out as 7.000000000000001.
    private const double RoundingNoise = 1e-12;

    private readonly Findings _findings;
    private readonly bool _usesComma;
    private readonly double _blank;

    public AmountReader(Candidates table, IReadOnlyList<Field> fields)
    {
        _findings = table.Findings;
        _usesComma = table.Options.Find(CensusKeys.Decimal) is { } mark
            ? mark == "comma"
            : FindsComma(table.Frame.Sheet, fields);
        _blank = table.Options.Find(CensusKeys.Blank) == "one" ? 1 : 0;
    }

    /// <summary>The place and value of the first amount that was not whole.</summary>
    public string? FirstFraction { get; private set; }

    public int Missing { get; private set; }

    public double Read(Line row, Field field)
    {
        var cell = row[field.Index];
        var amount = _usesComma ? cell.WithComma : cell.WithPoint;
        if (amount == 0 || cell.IsMerged)
        {
            return 0;
        }

        if (cell.IsMissing)
        {
            Missing += cell.Text.Length > 0 && _blank == 0 ? 1 : 0;
            return _blank;
        }

        var whole = Math.Round(amount);
        var isWhole = whole >= 0 && Math.Abs(amount - whole) <= RoundingNoise * Math.Max(1, whole);
        var isTinyAmongFractions = whole == 0 && FirstFraction is not null;
        if (isWhole && !isTinyAmongFractions)
        {
            return whole;
        }

        if (double.IsNaN(amount) || amount <= 0)
        {
            throw Refusal(row, field);
        }

        FirstFraction ??= $"{_findings.Place(row.Number, field.Index)}: column {field} holds {cell.Text}";
        return amount;
    }

    private UserException Refusal(Line row, Field field)
    {
        var cell = row[field.Index];
        var markName = _usesComma ? "comma" : "point";
        var mark = cell.Number >= 0 ? $" with a decimal {markName} like the others" : "";
        var cause = cell.Fault is { } fault
            ? $"{fault} at {CellRange.Letters(field.Index)}{row.Number}, so that count is unknown"
            : $"'{SafeText.Shortened(cell.Text)}', but an abundance must be a number from 0{mark}";
        var scores = ValueChecks.HoldsCoverScores(field) ? " (cover scores are not counts of individuals)" : "";
        var recalculate = cell.Fault?.Contains("formula") == true ? "save the file from a spreadsheet, " : "";
        return _findings.Refusal(
            $"column {field} holds {cause}{scores}; {recalculate}correct it, or leave it out with --ignore, --skip or "
                + "--where",
            row.Number,
            field.Index
        );
    }

    // 1.234 and 1,234 can be read both ways. Other cells decide if they can, and then the separator, which shows the
    // locale.
    private bool FindsComma(Sheet sheet, IReadOnlyList<Field> fields)
    {
        var marks = fields.Select(field => field.Marks).ToList();
        var decisive = Earliest(marks.Select(each => each.Decisive));
        if (decisive is not null)
        {
            return double.IsNaN(decisive.Cell.WithPoint);
        }

        var doubtful = Earliest(marks.Select(each => each.Doubtful));
        if (doubtful is null)
        {
            return false;
        }

        var (sample, line) = doubtful;
        var hasPlain = marks.Exists(each => each.HasPlain);
        var hasComma = sample.Text.Contains(',');
        if (!hasComma && (sheet.IsTyped || sheet.Separator == ','))
        {
            return false;
        }

        var thousandsAreUngrouped = marks.Exists(each => each.HasLarge);
        var isPaddedWithZeros = !hasPlain && sample.Text.EndsWith("000", StringComparison.Ordinal);
        if (thousandsAreUngrouped || isPaddedWithZeros)
        {
            return hasComma;
        }

        var marksThousands = hasPlain && (hasComma || sheet.Separator == ';');
        if (!marksThousands)
        {
            throw new Doubt(
                $"'{sample.Text}' on line {line} could be {sample.WithPoint} or {sample.WithComma}",
                [Answer.Of(CensusKeys.Decimal, "point"), Answer.Of(CensusKeys.Decimal, "comma")]
            );
        }

        _findings.Warn(
            $"'{sample.Text}' was read as {Math.Max(sample.WithPoint, sample.WithComma)}, since every other amount "
                + $"is whole; if it is a fraction, pass {Findings.Flag("decimal", hasComma ? "comma" : "point")}",
            line
        );
        return !hasComma;
    }

    private static DecimalMarks.Example? Earliest(IEnumerable<DecimalMarks.Example?> examples) =>
        examples.OfType<DecimalMarks.Example>().MinBy(example => example.Line);
}
