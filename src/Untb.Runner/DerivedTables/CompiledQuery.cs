using SQLitePCL;
using Untb.Runner.Tables;

namespace Untb.Runner.DerivedTables;

/// <summary>What compiling a query shows: the columns that it reads, and those that it gives.</summary>
internal sealed class CompiledQuery
{
    public CompiledQuery(
        SqlText sql,
        sqlite3_stmt statement,
        IReadOnlyList<TableSchema> tables,
        IReadOnlySet<(string Table, string Column)> reads
    )
    {
        if (raw.sqlite3_bind_parameter_count(statement) > 0)
        {
            throw new QueryException(
                "a query has no parameters; an axis is a column of the tables, so write its name without a $",
                sql.Tokens.FirstOrDefault(token => token.Is("$", "?", ":", "@")).Offset
            );
        }

        Inputs = [.. tables.Select(table => InputFrom(table, sql, reads)).OfType<QueryInput>()];
        var width = raw.sqlite3_column_count(statement);
        Outputs = [.. Enumerable.Range(0, width).Select(index => OutputAt(index, statement, tables))];
    }

    public IReadOnlyList<QueryInput> Inputs { get; }

    public IReadOnlyList<QueryOutput> Outputs { get; }

    private static QueryInput? InputFrom(
        TableSchema table,
        SqlText sql,
        IReadOnlySet<(string Table, string Column)> reads
    )
    {
        // SQLite does not report the columns that `using` and `natural` match, nor a table that gives only those.
        var isNatural = sql.HasKeyword("natural");
        var mayBeMatched = (isNatural || sql.HasKeyword("using")) && sql.Mentions(table.Name);
        var name = table.Name.ToLowerInvariant();
        if (!mayBeMatched && !reads.Any(read => read.Table == name))
        {
            return null;
        }

        bool IsRead(string column) =>
            reads.Contains((name, column)) || (mayBeMatched && (isNatural || sql.Mentions(column)));

        // Rows that are only counted still need a column.
        var columns = table.Columns.Select(column => column.Name).Where(IsRead).DefaultIfEmpty(table.Columns[0].Name);
        return new QueryInput(table, [.. columns]);
    }

    private static QueryOutput OutputAt(int index, sqlite3_stmt statement, IReadOnlyList<TableSchema> tables)
    {
        var table = raw.sqlite3_column_table_name(statement, index).utf8_to_string();
        var column = raw.sqlite3_column_origin_name(statement, index).utf8_to_string();
        var origin = tables.FirstOrDefault(each => each.Name == table)?.Find(column);
        return new QueryOutput(raw.sqlite3_column_name(statement, index).utf8_to_string(), table, origin);
    }
}
