using System.Globalization;
using System.Text.RegularExpressions;

namespace Untb.Runner.Censuses;

/// <summary>The parts of a date as a cell has them, before it is known which is the day, month and year.</summary>
internal sealed partial class WrittenDate
{
    public const string DayFirst = "dmy",
        MonthFirst = "mdy",
        YearFirst = "ymd",
        MonthAndYear = "my";

    /// <summary>The last year that two digits can stand for, as in .NET and Windows.</summary>
    public const int LastShortYear = 2049;

    private readonly List<Part> _parts;

    private WrittenDate(List<Part> parts) => _parts = parts;

    public static IReadOnlyList<string> Orders { get; } = [DayFirst, MonthFirst, YearFirst];

    public bool HasShortYear => !_parts.Exists(part => part.Digits == 4);

    /// <summary>Whether it is like Mar-19, which spreadsheets write for March 2019 and people for 19 March.</summary>
    public bool MayLackYear => _parts is [_, { Digits: 2, Number: >= 1 and <= 31 }] && HasShortYear;

    /// <summary>The parts of a text, without its weekday and clock time; null if it is nothing like a date.</summary>
    public static WrittenDate? Parse(string text)
    {
        var date = Compact().Replace(Clock().Replace(text.Trim(), ""), "$1-$2-$3");
        List<Part> parts = [];
        foreach (Match token in Token().Matches(date))
        {
            var digits = token.Groups["digits"].Value;
            if (digits.Length is 1 or 2 or 4)
            {
                parts.Add(new Part(int.Parse(digits, CultureInfo.InvariantCulture), digits.Length));
            }
            else if (MonthNames.NumberOf(token.Value) is { } month)
            {
                parts.Add(new Part(month, Digits: 0));
            }
            else if (!MonthNames.IsFiller(token.Value))
            {
                return null;
            }
        }

        return parts.Count is 2 or 3 ? new WrittenDate(parts) : null;
    }

    /// <summary>
    /// The date in a column of this order, or null if there is no such day. A year of four digits in front, or a
    /// month's name, shows the order by itself. A month stands for its first day.
    /// </summary>
    public DateOnly? In(string order)
    {
        var first = new Part(1, Digits: 1);
        return _parts switch
        {
            [{ Digits: 4 } year, var month] => Date(year, month, first),
            [var month, var year] => Date(year, month, first),
            [{ Digits: 4 } year, var month, var day] => Date(year, month, day),
            [{ IsName: true } month, var day, var year] => Date(year, month, day),
            [var day, { IsName: true } month, { Digits: 4 } year] => Date(year, month, day),
            [var year, var month, var day] when order == YearFirst => Date(year, month, day),
            [var month, { IsName: false } day, var year] when order == MonthFirst => Date(year, month, day),
            [var day, var month, var year] => Date(year, month, day),
            _ => null,
        };
    }

    /// <summary>Whether people write it in that order. Nobody means the year 2025 by 25-Mar-19.</summary>
    public static bool IsUsual(string text, string order) => order != YearFirst || !NameInMiddle().IsMatch(text);

    private static DateOnly? Date(Part year, Part month, Part day)
    {
        if (year.Digits is not (2 or 4) || month.Digits == 4 || day.Digits is not (1 or 2))
        {
            return null;
        }

        var full = year.Digits == 4 ? year.Number : LastShortYear - ((LastShortYear - year.Number) % 100);
        var exists =
            full >= 1000
            && month.Number is >= 1 and <= 12
            && day.Number >= 1
            && day.Number <= DateTime.DaysInMonth(full, month.Number);
        return exists ? new DateOnly(full, month.Number, day.Number) : null;
    }

    [GeneratedRegex(
        @"(T|,?\s+(at\s+)?)\d\d?:\d\d(:\d\d([.,]\d+)?)?\s*([AP]\.?M\.?)?\s*(Z|[A-Z]{3,4})?\s*([+-]\d\d(:?\d\d)?)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Clock();

    [GeneratedRegex(@"^([0-9]{4})([0-9]{2})([0-9]{2})?$")]
    private static partial Regex Compact();

    [GeneratedRegex(@"(?<digits>[0-9]+)(st|nd|rd|th|er)?|[\p{L}\p{M}]+|[^-/.,_'’\s]", RegexOptions.IgnoreCase)]
    private static partial Regex Token();

    [GeneratedRegex(@"^\d\d?\W*\p{L}")]
    private static partial Regex NameInMiddle();

    // A month's name has no digits.
    private readonly record struct Part(int Number, int Digits)
    {
        public bool IsName => Digits == 0;
    }
}
