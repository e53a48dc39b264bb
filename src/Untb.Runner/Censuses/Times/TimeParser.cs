using System.Text.RegularExpressions;
using Untb.Runner.Contract;

namespace Untb.Runner.Censuses;

/// <summary>
/// Reads the times of a column, or of a header. They are all numbers or all dates, and one decimal mark, or one order
/// of day and month, must suit them all.
/// </summary>
/// <param name="table">The table.</param>
/// <param name="cells">The different cells, each at its first place.</param>
internal sealed partial class TimeParser(Candidates table, IReadOnlyList<TimeCell> cells)
{
    private const string Examples = "such as 2019, 2019-03 or 2019-03-25";

    /// <summary>The time beside each cell.</summary>
    public List<Moment> Parse()
    {
        if (cells.FirstOrDefault(each => !IsTime(each.Cell)) is { } odd)
        {
            throw NoTime(odd);
        }

        var numbers = cells.Where(each => each.Cell.IsNumber).ToList();
        if (numbers.TrueForAll(each => DateLikeNumber().IsMatch(each.Text)))
        {
            return Dates().ConvertAll(InUnit);
        }

        if (cells.FirstOrDefault(each => !each.Cell.IsNumber) is { } date)
        {
            var number = numbers.First(each => !DateLikeNumber().IsMatch(each.Text));
            var (rare, usual) = 2 * numbers.Count > cells.Count ? (date, number) : (number, date);
            throw Refusal(rare, $"but {usual} is a {(usual == date ? "date" : "number")}; write all the times one way");
        }

        if (new[] { CensusKeys.TimeUnit, CensusKeys.DateOrder }.FirstOrDefault(table.Options.Has) is { } idle)
        {
            throw Refusal(cells[0], $"and the other times are numbers too, so {idle.Name} has no effect; leave it out");
        }

        WarnOfSerialDates();
        var usesComma = UsesComma();
        return [.. cells.Select(each => NumberOf(each, usesComma))];
    }

    /// <summary>Whether it is a number, or a date in any order.</summary>
    public static bool IsTime(CellText cell) =>
        cell.IsNumber
        || (WrittenDate.Parse(cell.Text) is { } date && WrittenDate.Orders.Any(order => date.In(order) is not null));

    private Moment InUnit(DateOnly date) =>
        table.Options.Find(CensusKeys.TimeUnit) switch
        {
            "year" => Moment.Of(date.Year),
            "month" => Moment.Of(new DateOnly(date.Year, date.Month, 1)),
            _ => Moment.Of(date),
        };

    private List<DateOnly> Dates()
    {
        var written = cells.Select(each => WrittenDate.Parse(each.Text) ?? throw NoTime(each)).ToList();
        var given = table.Options.Find(CensusKeys.DateOrder);
        if (given != WrittenDate.MonthAndYear && written.TrueForAll(date => date.MayLackYear))
        {
            throw new Doubt(
                $"{cells[0]} could be a month and a year, or a date that lacks its year, which must then be added",
                [Answer.Of(CensusKeys.DateOrder, WrittenDate.MonthAndYear)]
            );
        }

        var orders = given is null
            ? WrittenDate.Orders.Where(order => cells.All(each => WrittenDate.IsUsual(each.Text, order)))
            : [given];
        var readings = orders.Select(order => new Reading(order, written.ConvertAll(date => date.In(order)))).ToList();
        var whole = readings.FindAll(reading => !reading.Dates.Contains(null));
        if (whole.Count == 0)
        {
            throw NoOrder(readings, isGiven: given is not null);
        }

        if (whole.Find(other => !other.Dates.SequenceEqual(whole[0].Dates)) is { } rival)
        {
            var at = Enumerable.Range(0, cells.Count).First(index => rival.Dates[index] != whole[0].Dates[index]);
            var meanings = whole.Select(reading => $"{reading.Dates[at]:d MMMM yyyy}").Distinct();
            throw new Doubt(
                $"{cells[at]} could be {string.Join(" or ", meanings)}, and no other date shows which",
                whole.Select(reading => Answer.Of(CensusKeys.DateOrder, reading.Order))
            );
        }

        WarnOfShortYears(written, whole[0]);
        return whole[0].Dates.ConvertAll(date => date!.Value);
    }

    private void WarnOfShortYears(List<WrittenDate> written, Reading reading)
    {
        if (written.FindIndex(date => date.HasShortYear) is >= 0 and var at)
        {
            table.Findings.Warn(
                $"'{cells[at].Text}' was read as {reading.Dates[at]:d MMMM yyyy}; write any year before "
                    + $"{WrittenDate.LastShortYear - 99} with four digits",
                cells[at].Line
            );
        }
    }

    // Spreadsheets count days from 1900 or 1904, so the dates cannot be known. These are about 1954 to 2064.
    private void WarnOfSerialDates()
    {
        if (cells.All(each => each.Cell.Number is >= 20_000 and <= 60_000))
        {
            table.Findings.Warn(
                $"times such as {cells[0].Text} were read as numbers; if they are a spreadsheet's dates, format them "
                    + "as dates and save it again",
                cells[0].Line
            );
        }
    }

    // The order that suits the most cells is blamed on the first that it does not suit.
    private UserException NoOrder(List<Reading> readings, bool isGiven)
    {
        var best = readings.MinBy(reading => reading.Dates.Count(date => date is null))!;
        var odd = cells[best.Dates.IndexOf(null)];
        if (!IsTime(odd.Cell) || odd.Cell.IsNumber)
        {
            return NoTime(odd);
        }

        var cause = isGiven ? $"that {CensusKeys.DateOrder.Name} gives" : "of the other dates";
        return Refusal(odd, $"which is no date in the order {cause} ({best.Order}); write all the dates one way");
    }

    private bool UsesComma()
    {
        if (table.Options.Find(CensusKeys.Decimal) is { } mark)
        {
            return mark == "comma";
        }

        var marks = new DecimalMarks();
        foreach (var each in cells)
        {
            marks.Note(each.Cell, each.Line ?? 0);
        }

        if (marks.Decisive is { } decisive)
        {
            return double.IsNaN(decisive.Cell.WithPoint);
        }

        var pointIsUsual = table.Frame.Sheet is { IsTyped: true } or { Separator: ',' };
        if (marks.Doubtful?.Cell is not { } cell || (pointIsUsual && !cell.Text.Contains(',')))
        {
            return false;
        }

        throw new Doubt(
            $"the time '{cell.Text}' could be {cell.WithPoint} or {cell.WithComma}",
            [Answer.Of(CensusKeys.Decimal, "point"), Answer.Of(CensusKeys.Decimal, "comma")]
        );
    }

    // Adding zero turns -0 into 0.
    private Moment NumberOf(TimeCell each, bool usesComma) =>
        (usesComma ? each.Cell.WithComma : each.Cell.WithPoint) is var number && double.IsNaN(number)
            ? throw Refusal(each, $"but the decimal mark is a {(usesComma ? "comma" : "point")}; correct it")
            : Moment.Of(number + 0.0);

    private UserException NoTime(TimeCell odd)
    {
        var wayOut = odd switch
        {
            { Line: null } => $"leave it out with {Findings.Flag("ignore", table.Reference(odd.Column))}",
            { Cell.Fault: not null } => $"leave the row out with {Findings.Flag("skip", $"{odd.Line}")}",
            _ => $"leave such rows out with {Findings.Flag("where", $"{table.Reference(odd.Column)}!={odd.Text}")}",
        };
        return Refusal(odd, $"which is no time; write a number or a date, {Examples}, or {wayOut}");
    }

    private UserException Refusal(TimeCell at, string rest)
    {
        var content = at.Cell.Fault ?? (at.Text.Length == 0 ? "a blank" : $"'{SafeText.Shortened(at.Text)}'");
        return at.Line is null
            ? table.Findings.Refusal($"column {at.Column.Index + 1} is headed {content}, {rest}")
            : table.Findings.Refusal($"column {at.Column} holds {content}, {rest}", at.Line, at.Column.Index);
    }

    // 20190325, 201903, 2019.03 and 3.2019. As numbers they would have the wrong gaps, or the wrong order.
    [GeneratedRegex(@"^((1[89]|20)\d\d(\d{4}|\.?(0[1-9]|1[0-2]))|(0?[1-9]|1[0-2])\.(1[89]|20)\d\d)$")]
    private static partial Regex DateLikeNumber();

    private sealed record Reading(string Order, List<DateOnly?> Dates);
}
