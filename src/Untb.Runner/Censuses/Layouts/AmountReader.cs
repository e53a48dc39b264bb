using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>Reads the cells of abundances, under the one decimal mark that suits them all.</summary>
internal sealed class AmountReader
{
    private readonly Findings _findings;
    private readonly bool _usesComma;

    public AmountReader(Sheet sheet, Frame frame, IReadOnlyList<Frame.Field> fields, Options options)
    {
        _findings = frame.Findings;
        _usesComma = options.Find(CensusKeys.Decimal) is { } mark ? mark == "comma" : FindsComma(sheet, frame, fields);
    }

    /// <summary>The place and value of the first amount that was not whole.</summary>
    public string? FirstFraction { get; private set; }

    public int Missing { get; private set; }

    public double Read(Sheet.Line row, Frame.Field field)
    {
        var cell = row[field.Index];
        if (cell.IsMissing)
        {
            Missing += cell.Text.Length > 0 ? 1 : 0;
            return 0;
        }

        var amount = _usesComma ? cell.WithComma : cell.WithPoint;
        if (!(amount >= 0))
        {
            throw _findings.Refusal(
                $"column {field} holds '{SafeText.Shortened(cell.Text)}', but an abundance must be a number from 0{(cell.IsNumber && !(amount < 0) ? $" with a decimal {(_usesComma ? "comma" : "point")} like the others" : "")}; "
                    + $"correct it, or leave it out with --ignore or --where",
                row.Number,
                field.Index
            );
        }

        if (FirstFraction is null && !double.IsInteger(amount))
        {
            FirstFraction = $"{_findings.Place(row.Number, field.Index)}: column {field} holds {cell.Text}";
        }

        return amount;
    }

    // 1.234 and 1,234 can be read both ways. Other cells decide if they can, and then the separator, which shows the locale.
    private bool FindsComma(Sheet sheet, Frame frame, IReadOnlyList<Frame.Field> fields)
    {
        (CellText Cell, int Line, int Column)? doubtful = null;
        bool hasPlain = false,
            hasLarge = false;
        foreach (var row in frame.Rows)
        {
            for (var index = 0; index < fields.Count; index++)
            {
                var cell = row[fields[index].Index];
                if (cell.WithPoint == cell.WithComma)
                {
                    (hasPlain, hasLarge) = (true, hasLarge || cell.WithPoint >= 1000);
                }
                else if (double.IsNaN(cell.WithPoint) != double.IsNaN(cell.WithComma))
                {
                    return double.IsNaN(cell.WithPoint);
                }
                else if (cell.IsNumber)
                {
                    doubtful ??= (cell, row.Number, fields[index].Index);
                }
            }
        }

        if (doubtful is not var (sample, line, column))
        {
            return false;
        }

        var hasComma = sample.Text.Contains(',');
        if (!hasComma && (sheet.IsTyped || sheet.Separator == ','))
        {
            return false;
        }

        if (hasLarge || (!hasPlain && sample.Text.EndsWith("000", StringComparison.Ordinal)))
        {
            return hasComma;
        }

        if (!hasPlain || !(hasComma || sheet.Separator == ';'))
        {
            throw _findings.Refusal(
                $"'{sample.Text}' could be {sample.WithPoint} or {sample.WithComma}; say which with {Findings.Flag("decimal", "point or comma")}",
                line,
                column
            );
        }

        _findings.Warn(
            $"'{sample.Text}' was read as {Math.Max(sample.WithPoint, sample.WithComma)}, since every other amount is whole; if it is a fraction, pass {Findings.Flag("decimal", hasComma ? "comma" : "point")}",
            line
        );
        return !hasComma;
    }
}
