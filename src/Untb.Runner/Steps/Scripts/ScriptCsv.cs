using System.Text.RegularExpressions;

namespace Untb.Runner.Steps.Scripts;

/// <summary>What a script printed, read strictly as CSV with a header (RFC 4180). Blank lines are skipped.</summary>
internal sealed partial record ScriptCsv(List<string> Names, List<CsvField[]> Rows)
{
    public static ScriptCsv Parse(string output)
    {
        var rows = Split(output.TrimStart('\uFEFF'));
        if (rows.Count == 0)
        {
            throw new UserException("the script printed nothing; print CSV with a header to standard output");
        }

        List<string> names = [.. rows[0].Select(field => field.Text)];
        CheckHeader(names);
        var uneven = rows.FindIndex(row => row.Length != names.Count);
        if (uneven >= 0)
        {
            throw new UserException(
                $"row {uneven} of the script's output has {Plural.Of(rows[uneven].Length, "field")}, but its header "
                    + $"has {names.Count}; print only CSV, and messages to standard error"
            );
        }

        return new ScriptCsv(names, rows[1..]);
    }

    public void RequireRowForEach(int samples)
    {
        if (Rows.Count != samples)
        {
            throw new UserException(
                $"the script printed {Plural.Of(Rows.Count, "row")} below its header, but was sent "
                    + $"{Plural.Of(samples, "sample")}; print one row for each, in their order, with NA for no value"
            );
        }
    }

    private static void CheckHeader(List<string> names)
    {
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        foreach (var name in names)
        {
            var shown = SafeText.Shortened(name);
            if (name.Length == 0)
            {
                throw new UserException(
                    "the script's header has a column without a name; in R write row.names = FALSE, and in pandas "
                        + "index=False"
                );
            }

            if (!ColumnName().IsMatch(name))
            {
                throw new UserException(
                    $"the script's first line has '{shown}', which is no name for a column; print a header first, "
                        + "whose names start with a letter and have only letters, digits, _ and ."
                );
            }

            if (!seen.Add(name))
            {
                throw new UserException($"the script's header has '{shown}' twice; give each column its own name");
            }
        }
    }

    private static List<CsvField[]> Split(string output)
    {
        List<CsvField[]> rows = [];
        List<CsvField> row = [];
        for (var position = 0; position < output.Length || row.Count > 0;)
        {
            var match = Field().Match(output, position);
            if (!match.Success)
            {
                var where = rows.Count == 0 ? "the header" : $"row {rows.Count}";
                throw new UserException(
                    $"{where} of the script's output has a stray quote; print it with a CSV writer, such as R's "
                        + "write.csv and not print"
                );
            }

            position += match.Length;
            var quoted = match.Groups["quoted"];
            var text = quoted.Success ? quoted.Value.Replace("\"\"", "\"") : match.Groups["plain"].Value.Trim();
            row.Add(new CsvField(text, quoted.Success));
            if (match.Groups["end"].Value == ",")
            {
                continue;
            }

            if (row is not [{ Text: "", IsQuoted: false }])
            {
                rows.Add([.. row]);
            }

            row.Clear();
        }

        return rows;
    }

    [GeneratedRegex("""\G(?:"(?<quoted>(?>[^"]+|"")*)"[ \r]*|(?<plain>[^",\n]*))(?<end>,|\n|\z)""")]
    private static partial Regex Field();

    [GeneratedRegex(@"^\p{L}[\p{L}\p{N}_.]{0,99}\z")]
    private static partial Regex ColumnName();
}
