using System.Net;

namespace Untb.Runner;

/// <summary>Keeps users' text as text, wherever it is shown.</summary>
internal static class SafeText
{
    /// <summary>One line, without the characters that steer a terminal, reorder text, or are illegal in XML.</summary>
    public static string Plain(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    rune.Value switch
                    {
                        '\t' or '\n' or '\r' or 0x2028 or 0x2029 => " ",
                        < 0x20
                        or (>= 0x7F and <= 0x9F)
                        or (>= 0x202A and <= 0x202E)
                        or (>= 0x2066 and <= 0x2069)
                        or 0xFFFE
                        or 0xFFFF => "\uFFFD",
                        _ => rune.ToString(),
                    }
                )
        );

    public static string Shortened(string text, int length = 60) =>
        Plain(text.Length > length ? text[..length] + "…" : text);

    /// <summary>For HTML and XML, in an element or a quoted attribute.</summary>
    public static string Markup(string text) => WebUtility.HtmlEncode(Plain(text));

    public static string Markdown(string text) =>
        string.Concat(
            Plain(text)
                .Select(character =>
                    character switch
                    {
                        '<' => "&lt;",
                        '>' => "&gt;",
                        '&' => "&amp;",
                        '\\' or '`' or '*' or '_' or '[' or ']' or '|' or '~' or '#' or '!' or '$' or '@' =>
                            $"\\{character}",
                        _ => character.ToString(),
                    }
                )
        );

    /// <summary>A CSV field. Text that a spreadsheet would run as a formula gets an apostrophe first.</summary>
    public static string Csv(string text)
    {
        text = Plain(text);
        text = text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;
        return text.AsSpan().ContainsAny(",\";") ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
