using System.Text;
using System.Text.RegularExpressions;

namespace Untb.Runner.DerivedTables;

/// <summary>A query as a list of tokens, for the little that SQLite does not tell of it.</summary>
internal sealed partial class SqlText(string text)
{
    private static readonly string[] Comparisons =
    ["<", ">", "=", "and", "or", "not", "is", "in", "between", "like", "glob", "exists", "true", "false"];

    public string Text => text;

    /// <summary>Without spaces and comments.</summary>
    public IReadOnlyList<SqlToken> Tokens { get; } =
    [
        .. Token()
            .Matches(text)
            .Where(match => !match.Groups["comment"].Success)
            .Select(match => new SqlToken(match.Value, match.Index)),
    ];

    public static string Quoted(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    public bool HasKeyword(string keyword) => Tokens.Any(token => token.Is(keyword));

    public bool Mentions(string name) => Tokens.Any(token => token.Spells(name));

    /// <summary>Where a name is first written; 0 if nowhere.</summary>
    public int OffsetOf(string name) => Tokens.FirstOrDefault(token => token.Spells(name)).Offset;

    /// <summary>
    /// The query with `a / b` as `a * 1.0 / b`, since SQLite would drop the remainder of two whole numbers. The two
    /// signs have the same precedence and group from the left, so nothing else changes.
    /// </summary>
    public string WithRealDivision()
    {
        var changed = new StringBuilder(text);
        foreach (var slash in Tokens.Where(token => token.Is("/")).Reverse())
        {
            changed.Insert(slash.Offset, " * 1.0 ");
        }

        return changed.ToString();
    }

    /// <summary>
    /// Whether a column is defined by a condition, as in `m_hat > 0.5 as open`. SQLite gives its values as 1 and 0.
    /// </summary>
    public bool DefinesByCondition(string column)
    {
        var definitions = Enumerable
            .Range(0, Tokens.Count - 1)
            .Where(index => Tokens[index].Is("as") && Tokens[index + 1].Spells(column))
            .ToList();
        return definitions.Count > 0 && definitions.TrueForAll(IsConditionBefore);
    }

    [GeneratedRegex(
        """(?<comment>--[^\n]*|/\*[\s\S]*?(\*/|\z))|('[^']*')+|("[^"]*")+|(`[^`]*`)+|\[[^\]]*\]|\w[\w$]*|\S"""
    )]
    private static partial Regex Token();

    // Reads an expression backwards, passing over whatever is in brackets or in a `case`.
    private bool IsConditionBefore(int end)
    {
        List<SqlToken> outermost = [];
        var depth = 0;
        for (var index = end - 1; index >= 0; index--)
        {
            var token = Tokens[index];
            if (depth == 0 && token.Is(",", "select", "distinct", "("))
            {
                break;
            }

            depth -= token.Is("(", "case") ? 1 : 0;
            if (depth == 0)
            {
                outermost.Add(token);
            }

            depth += token.Is(")", "end") ? 1 : 0;
        }

        if (outermost is [{ Text: ")" }, { Text: "(" }])
        {
            var isSubquery = Tokens.Any(token => token.Is("select") && IsBetween(token, outermost[1], outermost[0]));
            return !isSubquery && IsConditionBefore(end - 1);
        }

        return outermost.Exists(token => token.Is(Comparisons));
    }

    private static bool IsBetween(SqlToken token, SqlToken first, SqlToken last) =>
        token.Offset > first.Offset && token.Offset < last.Offset;
}
