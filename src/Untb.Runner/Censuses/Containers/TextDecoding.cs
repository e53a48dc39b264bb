using System.Text;

namespace Untb.Runner.Censuses;

/// <summary>Text as people save it: UTF-8, UTF-16 or UTF-32, with or without a mark, or Windows-1252.</summary>
internal static class TextDecoding
{
    /// <summary>Old DOS programs end a file with Ctrl-Z.</summary>
    public const char DosEnd = '\x1A';

    public static string Decode(byte[] bytes, string shownPath)
    {
        var text = Detect(() => new MemoryStream(bytes), null).GetString(bytes);
        RequireText(text, shownPath);
        return text.TrimStart('\uFEFF').TrimEnd(DosEnd);
    }

    /// <summary>The encoding named, or else that which the bytes show. No code page can be told from another.</summary>
    public static Encoding Detect(Func<Stream> open, string? name)
    {
        using var stream = open();
        var buffer = new byte[1 << 16];
        var count = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        if (name is not null)
        {
            return Named(name);
        }

        // A byte-order mark, or else the zeros beside a first letter that is ASCII.
        return buffer.AsSpan(0, count) switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
            [0, 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            _ => IsUtf8(stream, buffer, count) ? Encoding.UTF8 : Named("windows-1252"),
        };
    }

    public static void RequireText(ReadOnlySpan<char> text, string shownPath)
    {
        if (text.Contains('\0'))
        {
            throw new UserException($"{shownPath}: this is not a text file; save it as UTF-8 text");
        }
    }

    private static bool IsUtf8(Stream rest, byte[] buffer, int count)
    {
        var decoder = new UTF8Encoding(false, throwOnInvalidBytes: true).GetDecoder();
        var characters = new char[buffer.Length + 4];
        try
        {
            for (; count > 0; count = rest.Read(buffer))
            {
                decoder.GetChars(buffer.AsSpan(0, count), characters, flush: false);
            }

            decoder.GetChars([], characters, flush: true);
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }

    private static Encoding Named(string name) =>
        CodePagesEncodingProvider.Instance.GetEncoding(name)
        ?? Encoding
            .GetEncodings()
            .FirstOrDefault(known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?.GetEncoding()
        ?? throw new UserException(
            $"there is no encoding '{SafeText.Shortened(name)}'; use a name such as utf-8, windows-1250 or shift_jis"
        );
}
