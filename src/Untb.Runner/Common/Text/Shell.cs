namespace Untb.Runner;

/// <summary>Words as a shell takes them, for advice that can be pasted as it stands.</summary>
internal static class Shell
{
    public static string Line(IEnumerable<string> words) => string.Join(' ', words.Select(Quote));

    /// <summary>In single quotes where it needs them, as POSIX shells and PowerShell both take it.</summary>
    public static string Quote(string word)
    {
        static bool IsPlain(char character) => char.IsLetterOrDigit(character) || "_-./=:,+".Contains(character);
        return word.Length > 0 && word.All(IsPlain)
            ? word
            : $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'";
    }
}
