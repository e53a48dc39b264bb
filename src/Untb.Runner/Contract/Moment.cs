using System.Globalization;
using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>When a census was taken: a number, such as a year or a model's generation, or a date.</summary>
internal readonly record struct Moment
{
    private const string DateFormat = "yyyy-MM-dd";

    private Moment(Value value, double position) => (Value, Position) = (value, position);

    /// <summary>What the column `time` holds: the number, or the date as ISO 8601 text.</summary>
    public Value Value { get; }

    /// <summary>Its place on an axis, which also orders it. A date counts in years.</summary>
    public double Position { get; }

    public bool IsDate => !Value.IsNumber;

    public Label Label => new(IsDate ? Identity.Date : Identity.Time, Value);

    public static Moment Of(double number) => new(number, number);

    public static Moment Of(DateOnly date)
    {
        var days = DateTime.IsLeapYear(date.Year) ? 366.0 : 365.0;
        return new(date.ToString(DateFormat, CultureInfo.InvariantCulture), date.Year + ((date.DayOfYear - 1) / days));
    }

    /// <summary>Reads a cell of the column `time`, which is text if any cell of the grid has dates.</summary>
    public static Moment From(Value value) =>
        DateOnly.TryParseExact(value.ToString(), DateFormat, CultureInfo.InvariantCulture, default, out var date)
            ? Of(date)
            : Of(value.IsNumber ? value.Real : double.Parse(value.ToString(), CultureInfo.InvariantCulture));

    public override string ToString() => Value.ToString();
}
