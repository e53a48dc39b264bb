namespace Untb.Runner.Tables;

/// <summary>One cell of a table. The default is a missing value, and so are null and NaN.</summary>
public readonly record struct Value
{
    private static readonly object IntegerTag = new(),
        RealTag = new(),
        BooleanTag = new();

    // Sixteen bytes and no boxing: the reference is the text itself, or a tag that says how to read the bits.
    private readonly object? _textOrTag;
    private readonly long _bits;

    private Value(object? textOrTag, long bits) => (_textOrTag, _bits) = (textOrTag, bits);

    /// <summary>No value.</summary>
    public static Value Missing => default;

    /// <summary>Whether there is no value.</summary>
    public bool IsMissing => _textOrTag is null;

    /// <summary>Whether it is a whole or real number.</summary>
    public bool IsNumber => _textOrTag == IntegerTag || _textOrTag == RealTag;

    /// <summary>Its type, or null when missing.</summary>
    public ColumnType? Type =>
        _textOrTag switch
        {
            null => null,
            string => ColumnType.Text,
            _ when _textOrTag == RealTag => ColumnType.Real,
            _ => _textOrTag == IntegerTag ? ColumnType.Integer : ColumnType.Boolean,
        };

    /// <summary>The number; 1 or 0 for true or false; NaN for text or a missing value.</summary>
    public double Real =>
        _textOrTag switch
        {
            _ when _textOrTag == RealTag => BitConverter.Int64BitsToDouble(_bits),
            null or string => double.NaN,
            _ => _bits,
        };

    /// <summary>The whole number.</summary>
    public long Integer => _textOrTag == IntegerTag ? _bits : throw new InvalidCastException($"'{this}' is not whole.");

    /// <summary>Whether it is the value true.</summary>
    public bool IsTrue => _textOrTag == BooleanTag && _bits != 0;

    /// <summary>A whole number.</summary>
    public static implicit operator Value(long? value) => value is { } whole ? new(IntegerTag, whole) : default;

    /// <summary>A number.</summary>
    public static implicit operator Value(double? value) =>
        value is { } real && !double.IsNaN(real) ? new(RealTag, BitConverter.DoubleToInt64Bits(real)) : default;

    /// <summary>True or false.</summary>
    public static implicit operator Value(bool? value) => value is { } flag ? new(BooleanTag, flag ? 1 : 0) : default;

    /// <summary>Text.</summary>
    public static implicit operator Value(string? value) => new(value, 0);

    /// <summary>Whether text in a spec names this value: a number to nine digits, anything else exactly.</summary>
    internal bool Matches(string text) =>
        IsNumber
            ? NumberText.TryParse(text, out var number)
                && (number == Real || Math.Abs(number - Real) < 1e-9 * Math.Abs(Real))
            : string.Equals(
                ToString(),
                text,
                Type == ColumnType.Boolean ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal
            );

    /// <summary>The value with every digit; empty when missing.</summary>
    public override string ToString() =>
        Type switch
        {
            null => "",
            ColumnType.Text => (string)_textOrTag!,
            ColumnType.Integer => _bits.ToString(),
            ColumnType.Boolean => IsTrue ? "true" : "false",
            _ => NumberText.Exact(Real),
        };

    /// <summary>The value for people to read, with real numbers rounded.</summary>
    public string ToString(int significantDigits) =>
        Type == ColumnType.Real ? NumberText.Rounded(Real, significantDigits) : ToString();
}
