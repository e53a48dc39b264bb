using System.Text;
using System.Text.Unicode;

namespace Untb.Runner.Censuses;

/// <summary>Text as people save it: UTF-8, UTF-16 or UTF-32, with or without a mark, or Windows-1252.</summary>
internal static class TextDecoding
{
    public static string Decode(byte[] bytes, string shownPath)
    {
        var text = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(bytes),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode.GetString(bytes),
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
            _ when Utf8.IsValid(bytes) => Encoding.UTF8.GetString(bytes),
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes),
        };
        return text.Contains('\0')
            ? throw new UserException($"{shownPath}: this is not a text file; save it as UTF-8 text")
            : text.TrimStart('\uFEFF');
    }
}
