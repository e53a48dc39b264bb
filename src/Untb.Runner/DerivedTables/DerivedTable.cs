using Untb.Runner.Tables;

namespace Untb.Runner.DerivedTables;

/// <summary>One entry of a spec's `tables`: a new table, and the SQL query that makes it from others.</summary>
/// <param name="Name">The new table's name.</param>
/// <param name="Sql">Its query.</param>
/// <param name="Sources">The tables that the query may read, as they are known before a run.</param>
internal sealed record DerivedTable(string Name, SqlText Sql, IReadOnlyList<TableSchema> Sources)
{
    // SQLite has one limit on memory for the whole process, so queries take turns.
    private static readonly Lock Turn = new();

    public QueryLimits Limits { get; init; } = new();

    /// <summary>The table that the query would give. It is compiled against empty tables, and not run.</summary>
    /// <exception cref="QueryException">The query is wrong.</exception>
    public TableSchema Check()
    {
        RequireOneSelect();
        lock (Turn)
        {
            var limits = Limits with { MemoryBytes = QueryLimits.CompilerBytes };
            using var database = new SqlDatabase(Sql, Sources, limits, CancellationToken.None);
            return ResultSchema.Of(Name, Sql, database.Compile());
        }
    }

    /// <summary>Checks the query again, now against the tables as they were written, and runs it.</summary>
    /// <param name="tables">The tables, with their published names.</param>
    /// <param name="read">Gives some columns of a table, a batch of rows at a time.</param>
    /// <param name="cancellation">Stops the query.</param>
    /// <exception cref="QueryException">The query is wrong, or passes a limit.</exception>
    public Table Run(
        IReadOnlyList<TableSchema> tables,
        Func<QueryInput, IEnumerable<Table>> read,
        CancellationToken cancellation
    )
    {
        RequireOneSelect();
        lock (Turn)
        {
            using var database = new SqlDatabase(Sql, tables, Limits, cancellation);
            var query = database.Compile();
            var schema = ResultSchema.Of(Name, Sql, query);
            foreach (var input in query.Inputs)
            {
                foreach (var rows in read(input))
                {
                    database.Insert(input.Table.Name, rows);
                }
            }

            database.IndexForSubqueries(query.Inputs);
            return ResultRows.Gather(schema, database.Rows(), Limits);
        }
    }

    private void RequireOneSelect()
    {
        if (Sql.Tokens.Count == 0 || !Sql.Tokens[0].Is("select", "with"))
        {
            throw new QueryException("a query only reads; start it with select or with");
        }

        // SQLite would silently stop reading there.
        var end = Sql.Tokens.SkipLast(1).FirstOrDefault(token => token.Is(";", "\0"));
        if (end != default)
        {
            throw new QueryException("a table has one query; give what follows a name of its own", end.Offset);
        }
    }
}
