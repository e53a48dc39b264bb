using System.Text.RegularExpressions;

namespace Untb.Runner.Censuses;

/// <summary>Works out what separates the cells of some text, by splitting its start in each way.</summary>
internal sealed partial class SeparatorFinder(string text)
{
    private const int SampleRows = 200;

    // A separator splits more than this share of the rows.
    private const double LeastShare = 0.3;

    // Commas and spaces come last, since they also stand inside names and numbers.
    private const string Separators = "\t;,| ";

    private readonly Dictionary<char, List<Line>> _splits = [];

    /// <summary>The separator, or null for one cell to a line.</summary>
    public char? Find()
    {
        if (IsOneColumnOfNumbers())
        {
            return null;
        }

        // A header that a separator splits outweighs one that only stands in every row's text, such as a taxonomy's.
        var shares = Separators.ToDictionary(separator => separator, ShareSplitBy);
        var best = shares.Values.Max();
        var likely = Separators.Where(each => shares[each] > LeastShare && shares[each] >= 0.7 * best).ToList();
        if (likely.Count == 0)
        {
            return null;
        }

        var commasAreQuoted = likely[0] == ',' && shares[' '] > LeastShare && CutsQuotes(',') && !CutsQuotes(' ');
        if (commasAreQuoted)
        {
            return ' ';
        }

        // The marks in a lineage split every row too, but they part no counts from their labels.
        var first = likely[0];
        if (first != ' ' && !MakesTableOfNumbers(first))
        {
            first = likely.FirstOrDefault(other => other != ' ' && MakesTableOfNumbers(other), first);
        }

        return first == ';' && likely.Contains(',') && OnlyCommasSplitHeader() ? ',' : first;
    }

    // Below a few titles. A comma in such a file is part of a number: 1,234 or 12,0.
    private bool IsOneColumnOfNumbers()
    {
        var cells = Split(null)
            .Select(row => row[0])
            .SkipWhile((cell, index) => index < 5 && !char.IsAsciiDigit(cell.Text[0]))
            .ToList();
        var areNumbers = cells.Exists(cell => cell.Text.All(char.IsAsciiDigit)) && !cells.Exists(cell => cell.IsWord);
        return areNumbers || (cells.Count > 1 && cells.TrueForAll(cell => WholeWithComma().IsMatch(cell.Text)));
    }

    private double ShareSplitBy(char separator)
    {
        var rows = Rows(separator);
        if (rows.Count == 0)
        {
            return 0;
        }

        // Without numbers, only a header can show that spaces part columns rather than the words of a name.
        var needsNumber = separator == ' ' && !rows.Take(5).Any(HasKnownHeadings);
        var split = rows.Count(row => row.Cells.Length > 1 && (!needsNumber || HasNumber(row)));
        return (double)split / rows.Count;
    }

    private static bool HasNumber(Line row) => row.Cells.Any(cell => cell.IsNumber);

    private bool MakesTableOfNumbers(char separator) =>
        2 * Rows(separator).Count(HasNumber) > Rows(separator).Count;

    private static bool HasKnownHeadings(Line row) =>
        row.Cells.Count(cell => Vocabulary.RoleOf(cell.Text) != Role.Unknown) > 1;

    private bool CutsQuotes(char separator) =>
        Rows(separator).Exists(row => row.Cells.Any(cell => int.IsOddInteger(cell.Text.AsSpan().Count('"'))));

    private bool OnlyCommasSplitHeader() =>
        Rows(';')[0].Cells.Length == 1 && Rows(',')[0].Cells.Length == Rows(',')[^1].Cells.Length;

    private List<Line> Rows(char separator)
    {
        if (!_splits.TryGetValue(separator, out var rows))
        {
            rows = Split(separator);
            _splits[separator] = rows;
        }

        return rows;
    }

    private List<Line> Split(char? separator)
    {
        var tokenizer = new Tokenizer(new StringReader(text), separator, "");
        List<Line> rows = [];
        while (rows.Count < SampleRows && tokenizer.UnclosedQuote is null && tokenizer.ReadRow() is { } row)
        {
            if (!row.IsBlank && !row.IsComment)
            {
                rows.Add(row);
            }
        }

        return rows;
    }

    [GeneratedRegex(@"^\d+,0{1,2}$")]
    private static partial Regex WholeWithComma();
}
