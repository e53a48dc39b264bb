using System.Globalization;

namespace Untb.Runner.Censuses;

/// <summary>Numbers as people write them: 1,234.5 or 1.234,5 or 1 234, and with a per cent sign.</summary>
internal static class WrittenNumbers
{
    /// <summary>The value if <paramref name="mark"/> is the decimal mark, or NaN if it is then no number.</summary>
    public static double Parse(string text, char mark)
    {
        // Most numbers are digits around one point. If that is no decimal mark, only a group of three can follow.
        var first = text.AsSpan().IndexOfAnyExceptInRange('0', '9');
        if (first > 0 && first == text.AsSpan().LastIndexOfAnyExceptInRange('0', '9') && text[first] == '.')
        {
            if (mark == '.')
            {
                return double.Parse(text, CultureInfo.InvariantCulture);
            }

            if (text.Length - first != 4)
            {
                return double.NaN;
            }
        }

        return ParseGrouped(text.TrimEnd('%', ' ').Replace('−', '-'), mark);
    }

    private static double ParseGrouped(string text, char mark)
    {
        var otherMark = mark == '.' ? ',' : '.';
        var endOfWhole = text.AsSpan().IndexOfAny(mark, 'e', 'E');
        if (endOfWhole < 0)
        {
            endOfWhole = text.Length;
        }

        var groups = text[..endOfWhole].Split(otherMark, ' ', '\u00A0', '\u202F', '\u2009', '\'', '’');
        var rest = text[endOfWhole..];
        if (rest.Contains(otherMark))
        {
            return double.NaN;
        }

        if (groups.Length > 1 && (text.AsSpan().ContainsAny('e', 'E') || !AreThousands(groups)))
        {
            return double.NaN;
        }

        var plain = string.Concat(groups) + rest.Replace(',', '.');
        var isNumber = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return isNumber && double.IsFinite(value) ? value : double.NaN;
    }

    // The last group has three digits; those before it may have two, as in India.
    private static bool AreThousands(string[] groups)
    {
        var leading = groups[0].TrimStart('-', '+');
        return leading.Length is >= 1 and <= 3
            && leading[0] != '0'
            && groups[^1].Length == 3
            && groups[1..].All(group => group.Length is 2 or 3);
    }
}
