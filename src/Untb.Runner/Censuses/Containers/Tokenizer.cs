using System.Buffers;

namespace Untb.Runner.Censuses;

/// <summary>
/// Splits text into rows and cells as it is read. Unlike a CSV library's reader it also takes runs of spaces as a
/// separator, and takes a quote for one only at the start of a cell, so that a stray one cannot swallow later rows.
/// </summary>
/// <param name="reader">The text.</param>
/// <param name="separator">A space stands for any run of spaces and tabs, and null for one cell to a line.</param>
/// <param name="shownPath">The file's name in messages.</param>
internal sealed class Tokenizer(TextReader reader, char? separator, string shownPath)
{
    // So much text is always at hand, and so no cell may be longer.
    private const int LongestCell = 1 << 18;

    private static readonly SearchValues<char> EndsAndQuotes = SearchValues.Create("\r\n\"'");

    private readonly char[] _buffer = new char[4 * LongestCell];
    private readonly CellCache _cache = new();
    private readonly List<CellText> _cells = [];
    private readonly char _separator = separator ?? '\n';
    private int _position;
    private int _end;
    private int _nextLine = 1;
    private bool _isExhausted;

    /// <summary>Whether quotes are just letters, as in the exports that never quote.</summary>
    public bool IgnoresQuotes { get; init; }

    /// <summary>The first line with a quote that never closes.</summary>
    public int? UnclosedQuote { get; private set; }

    private ReadOnlySpan<char> Rest => _buffer.AsSpan(_position, _end - _position);

    /// <summary>The next row, or null at the end.</summary>
    public Line? ReadRow()
    {
        var number = _nextLine;
        SkipSpaces();
        if (_position >= _end)
        {
            return null;
        }

        var length = Rest.IndexOfAny(EndsAndQuotes);
        var hasNoQuote = length >= 0 && Rest[length] is '\r' or '\n';
        var isPlain = hasNoQuote && _separator != ' ';
        var cells = isPlain ? SplitPlain(length) : ReadCells();
        _position = Math.Min(_end, _position + (Rest.StartsWith("\r\n") ? 2 : 1));
        _nextLine++;
        return new Line(number, cells);
    }

    // Nearly every row of a large file has no quote, and is split several times faster so.
    private CellText[] SplitPlain(int length)
    {
        var line = Rest[..length];
        var mark = _separator;
        var cells = new CellText[line.Count(mark) + 1];
        var (start, column) = (0, 0);
        for (var at = 0; at < line.Length; at++)
        {
            if (line[at] == mark)
            {
                cells[column++] = _cache.Of(line[start..at]);
                start = at + 1;
            }
        }

        cells[column] = _cache.Of(line[start..]);
        _position += length;
        return cells;
    }

    private CellText[] ReadCells()
    {
        _cells.Clear();
        var mayQuote = !IgnoresQuotes && _buffer[_position] != '#';
        do
        {
            SkipSpaces();
            _cells.Add(ReadCell(mayQuote));
        } while (TakeSeparator());

        return [.. _cells];
    }

    private void SkipSpaces()
    {
        while (true)
        {
            if (_end - _position < LongestCell && !_isExhausted)
            {
                Refill();
            }

            if (_position >= _end || !IsPadding(_buffer[_position]))
            {
                return;
            }

            _position++;
        }
    }

    private void Refill()
    {
        var isFirst = _end == 0;
        Rest.CopyTo(_buffer);
        _end -= _position;
        _position = 0;
        var count = reader.ReadBlock(_buffer.AsSpan(_end));
        TextDecoding.RequireText(_buffer.AsSpan(_end, count), shownPath);
        _end += count;
        _isExhausted = _end < _buffer.Length;
        if (_isExhausted)
        {
            _end = Rest.TrimEnd(TextDecoding.DosEnd).Length;
        }

        if (isFirst)
        {
            _position = _end - Rest.TrimStart('\uFEFF').Length;
        }
    }

    private bool IsPadding(char character) => character == ' ' || (character == '\t' && _separator != '\t');

    private bool EndsCell(char character) =>
        character == _separator || character is '\r' or '\n' || (character == '\t' && _separator == ' ');

    private bool TakeSeparator()
    {
        if (_position < _end && IsPadding(_buffer[_position]))
        {
            SkipSpaces();
        }

        if (_position >= _end || _buffer[_position] is '\r' or '\n')
        {
            return false;
        }

        _position += _separator == ' ' ? 0 : 1;
        return true;
    }

    private CellText ReadCell(bool mayQuote)
    {
        var rest = Rest;
        var close = mayQuote && rest is ['"' or '\'', ..] ? ClosingQuote(rest) : 0;
        if (close > 0)
        {
            _position += close + 1;
            _nextLine += rest[..close].Count('\n');
            var inner = rest[1..close];
            var quote = rest[0];
            return _cache.Of(inner.Contains(quote) ? inner.ToString().Replace($"{quote}{quote}", $"{quote}") : inner);
        }

        var length = 0;
        while (length < rest.Length && !EndsCell(rest[length]))
        {
            length++;
        }

        if (length == rest.Length && !_isExhausted)
        {
            throw new UserException(
                $"{shownPath}:{_nextLine}: a cell is over {LongestCell:n0} characters long; shorten it"
            );
        }

        _position += length;
        return _cache.Of(rest[..length]);
    }

    // The closing quote, if nothing but padding stands between it and the cell's end, or else 0. Only a double quote
    // may span lines.
    private int ClosingQuote(ReadOnlySpan<char> rest)
    {
        var quote = rest[0];
        for (var at = 1; at < rest.Length && (quote == '"' || rest[at] is not ('\r' or '\n')); at++)
        {
            if (rest[at] != quote)
            {
                continue;
            }

            if (at + 1 < rest.Length && rest[at + 1] == quote)
            {
                at++;
                continue;
            }

            var after = rest[(at + 1)..];
            if (_separator != ' ')
            {
                after = after.TrimStart(_separator == '\t' ? " " : " \t");
            }

            return after.IsEmpty || EndsCell(after[0]) ? at : 0;
        }

        if (quote == '"')
        {
            UnclosedQuote ??= _nextLine;
        }

        return 0;
    }
}
