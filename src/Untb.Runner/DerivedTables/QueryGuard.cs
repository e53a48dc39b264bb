using SQLitePCL;

namespace Untb.Runner.DerivedTables;

/// <summary>
/// Lets a query select from the spec's tables and do nothing else, and notes what it reads. SQLite asks about each
/// action as it compiles a query.
/// </summary>
internal sealed class QueryGuard(IReadOnlyCollection<string> tables)
{
    /// <summary>Only those whose value follows from their arguments: none reads the clock, a file or chance.</summary>
    public static IReadOnlyList<string> Functions { get; } =
    [
        .. StatisticFunctions.Names,
        .. "avg count max min sum total group_concat string_agg".Split(' '),
        .. "abs ceil ceiling floor round sign trunc mod exp ln log log10 log2 pow power sqrt pi".Split(' '),
        .. "sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh degrees radians".Split(' '),
        .. "coalesce if iif ifnull nullif typeof".Split(' '),
        .. "concat concat_ws format printf glob instr length like lower upper replace substr substring".Split(' '),
        .. "trim ltrim rtrim".Split(' '),
        .. "row_number rank dense_rank percent_rank cume_dist ntile".Split(' '),
        .. "lag lead first_value last_value nth_value".Split(' '),
    ];

    /// <summary>The column is empty where only the rows are counted.</summary>
    public HashSet<(string Table, string Column)> Reads { get; } = [];

    /// <summary>The first thing that was refused, with the word of the query to blame.</summary>
    public (string Reason, string Word)? Refusal { get; private set; }

    public int Authorize(int action, string? first, string? second)
    {
        switch (action)
        {
            case raw.SQLITE_SELECT:
                return raw.SQLITE_OK;
            case raw.SQLITE_READ when tables.Contains(first, StringComparer.OrdinalIgnoreCase):
                Reads.Add((first!.ToLowerInvariant(), second ?? ""));
                return raw.SQLITE_OK;

            // The rows of a `with` table are counted.
            case raw.SQLITE_READ when string.IsNullOrEmpty(second):
                return raw.SQLITE_OK;
            case raw.SQLITE_FUNCTION when Functions.Contains(second, StringComparer.OrdinalIgnoreCase):
                return raw.SQLITE_OK;
            case raw.SQLITE_FUNCTION:
                return Refuse(
                    $"the function '{second}' is not allowed, since a query must give the same rows on every run "
                        + "and use only its tables; docs/tables.md lists the functions",
                    second!
                );
            case raw.SQLITE_RECURSIVE:
                return Refuse("a query may not be recursive; join the spec's tables instead", "recursive");
            default:
                return Refuse("a query may only read the spec's own tables; write a select on those", first ?? "");
        }
    }

    private int Refuse(string reason, string word)
    {
        Refusal ??= (reason, word);
        return raw.SQLITE_DENY;
    }
}
