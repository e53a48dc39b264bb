namespace Untb.Runner.Censuses;

/// <summary>What the cells of a column, or a row, amount to. It is built in one pass, and keeps none of them.</summary>
internal sealed class Profile
{
    private double _squares;
    private double _first;
    private double _last;
    private double _step;
    private int _steps;
    private int _repeats;
    private bool _isUnordered;

    /// <summary>The cells with a number, or with a spreadsheet's error in place of one.</summary>
    public int Numbers { get; private set; }

    public int Words { get; private set; }

    /// <summary>The numbers that are not zero.</summary>
    public int Present { get; private set; }

    public int Missing { get; private set; }

    public int Fractions { get; private set; }

    public int Negatives { get; private set; }

    /// <summary>The numbers that are written with a leading zero, as codes are.</summary>
    public int Padded { get; private set; }

    public double Sum { get; private set; }

    /// <summary>The least of those that are not zero.</summary>
    public double Least { get; private set; } = double.PositiveInfinity;

    public double Greatest { get; private set; } = double.NegativeInfinity;

    public int Cells => Numbers + Words + Missing;

    /// <summary>The share of cells that are zero or missing.</summary>
    public double Sparsity => 1 - (double)Present / Math.Max(1, Cells);

    public bool IsNeverZero => Present > 0 && Present == Cells;

    /// <summary>The standard deviation over the mean, of those that are not zero.</summary>
    public double Variation => Math.Sqrt(Math.Max(0, _squares * Present / (Sum * Sum) - 1));

    /// <summary>Counts are lumpy, with a variation near or above 1. Numbers spread evenly from 0 have 0.58.</summary>
    public bool IsSteady => IsNeverZero && Variation < 0.65;

    /// <summary>Whether its values are whole and not negative.</summary>
    public bool IsWhole => Fractions == 0 && Negatives == 0;

    public bool IsConstant => IsNeverZero && Cells >= 3 && Least == Greatest;

    /// <summary>Whether it rises by one and the same step from each cell to the next.</summary>
    public bool CountsUp => !_isUnordered && _steps >= 2 && _repeats == 0;

    /// <summary>Whether it counts up in runs or in rounds, as 1 1 2 2 3 3 and 1 2 3 1 2 3 do.</summary>
    public bool Cycles => !_isUnordered && IsNeverZero && Cells >= 6 && _steps >= 2 && _repeats > 0;

    public bool HoldsYears => IsNeverZero && Cells >= 2 && Least >= 1900 && Greatest <= 2100 && Fractions == 0;

    public static Profile Of(IEnumerable<CellText> cells)
    {
        var profile = new Profile();
        foreach (var cell in cells)
        {
            profile.Note(cell);
        }

        return profile;
    }

    public void Note(CellText cell)
    {
        if (!cell.IsNumber)
        {
            Missing += cell.IsMissing ? 1 : 0;
            Words += cell.IsWord ? 1 : 0;
            Numbers += cell.Fault is null ? 0 : 1;
            _isUnordered = true;
            return;
        }

        var value = cell.IsMerged ? 0 : cell.Number;
        if (!_isUnordered)
        {
            NoteOrder(value);
        }

        Numbers++;
        if (value == 0)
        {
            return;
        }

        Present++;
        Sum += value;
        _squares += value * value;
        Least = Math.Min(Least, value);
        Greatest = Math.Max(Greatest, value);
        Fractions += double.IsInteger(cell.WithPoint) || double.IsInteger(cell.WithComma) ? 0 : 1;
        Negatives += value < 0 ? 1 : 0;
        Padded += cell.Text is ['0', >= '0' and <= '9', ..] ? 1 : 0;
    }

    private void NoteOrder(double value)
    {
        if (Numbers == 0)
        {
            _first = value;
        }
        else if (value > _last && (_steps == 0 || value - _last == _step))
        {
            _step = value - _last;
            _steps++;
        }
        else if (value == _last || value == _first)
        {
            _repeats++;
        }
        else
        {
            _isUnordered = true;
        }

        _last = value;
    }
}
