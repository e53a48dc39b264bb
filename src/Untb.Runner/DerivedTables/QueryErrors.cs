using System.Text.RegularExpressions;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.DerivedTables;

/// <summary>Gives SQLite's complaints about a query a place and a way out.</summary>
internal static partial class QueryErrors
{
    public const string DoLess = "check that each join matches on all its labels, or keep fewer rows with where";

    /// <summary>Explains why a query did not compile.</summary>
    /// <param name="message">SQLite's.</param>
    /// <param name="offset">Where SQLite says the fault is, if it does.</param>
    /// <param name="sql">The query.</param>
    /// <param name="tables">The tables that it may read.</param>
    public static QueryException Explain(string message, int? offset, SqlText sql, IReadOnlyList<TableSchema> tables)
    {
        var match = Complaint().Match(message);
        var written = match.Groups["name"].Value;
        var name = written.Split('.')[^1];
        var shown = SafeText.Shortened(written);
        var mentioned = tables.Where(table => sql.Mentions(table.Name)).ToList();
        var columns = mentioned.SelectMany(table => table.Columns).Select(column => column.Name).Distinct().ToList();
        var explained = match.Groups["kind"].Value switch
        {
            "no such table" =>
                $"there is no table '{shown}' before this one; "
                    + Spelling.Hint(name, tables.Select(table => table.Name)),
            "no such column" or "cannot join using column" when columns.Contains(name) =>
                $"the column '{shown}' is not in every table where it is sought; it is in {Owners(name, mentioned)}",
            "no such column" when message.Contains("single-quotes", StringComparison.Ordinal) =>
                $"there is no column \"{shown}\", and text takes single quotes; {Spelling.Hint(name, columns)}",
            "no such column" or "cannot join using column" =>
                $"there is no column '{shown}'; {ColumnHint(name, columns, tables)}",
            "ambiguous column name" =>
                $"the column '{shown}' is in more than one table; write it as TABLE.{name}, or join with using",
            "no such function" => $"there is no function '{shown}'; {Spelling.Hint(name, QueryGuard.Functions)}",
            "near" when columns.Contains(name) => $"'{shown}' is out of place; if it is the column, write \"{shown}\"",
            "near" => $"this is not valid SQL at '{shown}'; check the commas, brackets and keywords just before it",
            _ => $"SQLite cannot read it ({SafeText.Shortened(message, 200)}); docs/tables.md has examples",
        };
        return new QueryException(explained, offset ?? sql.OffsetOf(name));
    }

    private static string ColumnHint(string name, List<string> columns, IReadOnlyList<TableSchema> tables)
    {
        var owners = Owners(name, tables);
        return owners.Length > 0 ? $"join a table that has it: {owners}" : Spelling.Hint(name, columns);
    }

    private static string Owners(string column, IEnumerable<TableSchema> tables) =>
        Spelling.List([.. tables.Where(table => table.Has(column)).Select(table => table.Name)]);

    [GeneratedRegex(
        """
        ^(?<kind>no such \w+|ambiguous column name|cannot join using column|near):? "?(?<name>.+?)"?( - .*|: syntax.*)?$
        """
    )]
    private static partial Regex Complaint();
}
