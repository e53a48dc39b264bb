namespace Untb.Runner.DerivedTables;

/// <summary>A word, a quoted name or text, or one sign of a query.</summary>
/// <param name="Text">As it is written, with any quotes.</param>
/// <param name="Offset">Its position in the query, from 0.</param>
internal readonly record struct SqlToken(string Text, int Offset)
{
    /// <summary>Whether it is one of these keywords or signs.</summary>
    public bool Is(params string[] words) => words.Contains(Text, StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether it spells a name. SQLite ignores case, and takes four kinds of quotes.</summary>
    public bool Spells(string name)
    {
        var unquoted = Text is ['"' or '\'' or '`' or '[', .. var inner, var quote]
            ? inner.Replace($"{quote}{quote}", $"{quote}", StringComparison.Ordinal)
            : Text;
        return unquoted.Equals(name, StringComparison.OrdinalIgnoreCase);
    }
}
