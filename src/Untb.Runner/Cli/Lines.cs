using System.Text.RegularExpressions;
using Spectre.Console;

namespace Untb.Runner.Cli;

/// <summary>Measures and breaks text by the columns that it takes in a terminal.</summary>
internal static partial class Lines
{
    // Below here every letter takes one column, so most runs never load the library's tables.
    private const char FirstOfOtherWidth = '\u0300';

    public static int WidthOf(string text) =>
        text.All(letter => letter is < FirstOfOtherWidth or (>= 'Α' and <= 'ω') or '∞' or '−')
            ? text.Length
            : text.GetCellWidth();

    public static string Padded(string text, int width, bool toTheRight = false)
    {
        var padding = new string(' ', Math.Max(0, width - WidthOf(text)));
        return toTheRight ? padding + text : text + padding;
    }

    /// <summary>Breaks only at spaces, so a word that is longer than the width has a line to itself.</summary>
    public static List<string> Broken(string text, int width)
    {
        List<string> lines = [];
        string? line = null;
        foreach (var word in BreakableSpace().Split(text))
        {
            var longer = line is null ? word : $"{line} {word}";
            if (line is null || WidthOf(longer) <= width)
            {
                line = longer;
                continue;
            }

            lines.Add(line.TrimEnd());
            line = word.Length == 0 ? null : word;
        }

        return line is null ? lines : [.. lines, line];
    }

    /// <summary>The same for a line whose indent is kept. What is meant to be pasted stays whole.</summary>
    public static IEnumerable<string> Fitted(string line, int? width)
    {
        var text = line.TrimStart(' ');
        var isToPaste = text.StartsWith("untb ", StringComparison.Ordinal) || text.Contains(": {file: ");
        if (width is null || WidthOf(line) <= width || isToPaste)
        {
            return [line];
        }

        var indent = line[..^text.Length];
        return Broken(text, width.Value - indent.Length).Select(part => indent + part);
    }

    // "m = 0.1" stays together.
    [GeneratedRegex("(?<! =) (?!= )")]
    private static partial Regex BreakableSpace();
}
