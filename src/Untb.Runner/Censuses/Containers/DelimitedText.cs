using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>Reads text into a sheet.</summary>
internal static class DelimitedText
{
    // Enough for a few rows of the widest table, and short of the longest cell, which under a wrong separator is a row.
    private const int SampleCharacters = 250_000;

    public static Sheet Open(Func<Stream> open, string shownPath, Options options)
    {
        var encodingName = options.Find(CensusKeys.Encoding);
        var encoding = TextDecoding.Detect(open, encodingName);
        StreamReader Read() => new(open(), encoding, detectEncodingFromByteOrderMarks: false, bufferSize: 1 << 16);
        var sample = Sample(Read(), shownPath);
        var delimiter = options.Find(CensusKeys.Delimiter);
        var separator = delimiter is null ? new SeparatorFinder(sample).Find() : Separator(delimiter, shownPath);

        // GBIF and eBird never quote, and their remarks hold stray quotes.
        var isUnquoted =
            sample.StartsWith("gbifID\t", StringComparison.OrdinalIgnoreCase)
            || sample.StartsWith("GLOBAL UNIQUE IDENTIFIER\t", StringComparison.Ordinal);
        IEnumerable<Line> Rows()
        {
            using var reader = Read();
            var tokenizer = new Tokenizer(reader, separator, shownPath) { IgnoresQuotes = isUnquoted };
            while (tokenizer.ReadRow() is { } row)
            {
                if (tokenizer.UnclosedQuote is { } line)
                {
                    throw new UserException(
                        $"{shownPath}:{line}: a quote opens here and never closes; close or remove it"
                    );
                }

                yield return row;
            }
        }

        var flag = Findings.Flag("encoding", "NAME");
        var guess = $"it is not Unicode, and was read as Windows-1252; if names look wrong, pass {flag}";
        var sheet = new Sheet(shownPath, Rows)
        {
            Separator = separator,
            Warnings = encodingName is null && encoding.IsSingleByte ? [guess] : [],
        };
        return separator == ' ' && HasSpacedNames(sheet) ? sheet.Rewritten(rows => rows.Select(JoinName)) : sheet;
    }

    private static char Separator(string delimiter, string shownPath) =>
        delimiter.ToLowerInvariant() switch
        {
            "tab" or "\\t" => '\t',
            "space" => ' ',
            "comma" => ',',
            "semicolon" => ';',
            [var one] when !char.IsLetterOrDigit(one) && one is not ('"' or '\r' or '\n') => one,
            _ => throw new UserException(
                $"{shownPath}: delimiter is '{SafeText.Shortened(delimiter)}'; give one mark such as ',' or ';', or "
                    + "the word tab or space"
            ),
        };

    // The start of the text, in whole lines if it has more than one.
    private static string Sample(StreamReader reader, string shownPath)
    {
        using (reader)
        {
            var characters = new char[SampleCharacters];
            var text = characters.AsSpan(0, reader.ReadBlock(characters));
            TextDecoding.RequireText(text, shownPath);
            var end = text.Length == SampleCharacters ? text.LastIndexOfAny('\r', '\n') : -1;
            return (end > SampleCharacters / 2 ? text[..end] : text).TrimStart('\uFEFF').ToString();
        }
    }

    // "Acer rubrum 39" has a name of two words, where the header, if any, has room for one.
    private static bool HasSpacedNames(Sheet sheet)
    {
        var rows = sheet.Head.Where(row => !row.IsComment).ToList();
        var data = rows.FindAll(row => Words(row) < row.Cells.Length);
        if (data.Count == 0 || !data.TrueForAll(IsWordsThenNumbers))
        {
            return false;
        }

        var headers = rows.TakeWhile(row => Words(row) == row.Cells.Length).ToList();
        if (headers.Count > 0)
        {
            var numbers = data[0].Cells.Length - Words(data[0]);
            return headers[^1].Cells.Length <= numbers + 1;
        }

        // A first word that often repeats is the sample of a long table.
        var firstWordRepeats = data.DistinctBy(row => row[0]).Count() * 2 <= data.Count;
        var looksLong = firstWordRepeats && data.TrueForAll(row => Words(row) > 1);
        return !looksLong;
    }

    private static Line JoinName(Line row)
    {
        var words = Words(row);
        if (row.IsComment || words < 2 || words == row.Cells.Length)
        {
            return row;
        }

        var name = new CellText(string.Join(' ', row.Cells[..words].Select(cell => cell.Text)));
        return row with { Cells = [name, .. row.Cells[words..]] };
    }

    private static bool IsWordsThenNumbers(Line row) =>
        Words(row) > 0 && !row.Cells.Skip(Words(row)).Any(cell => cell.IsWord);

    private static int Words(Line row) => row.Cells.TakeWhile(cell => cell.IsWord).Count();
}
