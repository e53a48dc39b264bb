using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Data.Sqlite;
using SQLitePCL;
using Untb.Runner.Tables;

namespace Untb.Runner.DerivedTables;

/// <summary>A database in memory for one query, with the tables that it names, at first empty.</summary>
internal sealed class SqlDatabase : IDisposable
{
    private const int InstructionsBetweenChecks = 100;

    private readonly SqliteConnection _connection;
    private readonly SqlText _sql;
    private readonly IReadOnlyList<TableSchema> _tables;
    private readonly QueryLimits _limits;
    private readonly CancellationToken _cancellation;
    private readonly QueryGuard _guard;
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private long _instructions;

    public SqlDatabase(
        SqlText sql,
        IReadOnlyList<TableSchema> tables,
        QueryLimits limits,
        CancellationToken cancellation
    )
    {
        (_sql, _tables, _limits, _cancellation) = (sql, tables, limits, cancellation);
        _guard = new QueryGuard([.. tables.Select(table => table.Name)]);
        _connection = Open();
        raw.sqlite3_hard_heap_limit64(limits.MemoryBytes);
        new StatisticFunctions(limits).AddTo(_connection);

        // A large sort would otherwise go to a temporary file.
        Execute("pragma temp_store = memory");
        foreach (var table in tables.Where(table => sql.Mentions(table.Name)))
        {
            var columns = table.Columns.Select(column => $"{SqlText.Quoted(column.Name)} {TypeName(column.Type)}");
            Execute($"create table {SqlText.Quoted(table.Name)} ({string.Join(", ", columns)})");
        }

        raw.sqlite3_limit(Handle, raw.SQLITE_LIMIT_LENGTH, QueryLimits.RowBytes);
        raw.sqlite3_limit(Handle, raw.SQLITE_LIMIT_LIKE_PATTERN_LENGTH, QueryLimits.PatternBytes);
    }

    private sqlite3 Handle => _connection.Handle!;

    public void Dispose() => _connection.Dispose();

    /// <summary>Compiles the query without running it.</summary>
    public CompiledQuery Compile()
    {
        using var statement = PrepareGuarded(_sql.Text);
        return new CompiledQuery(_sql, statement, _tables, _guard.Reads);
    }

    /// <summary>Adds rows to a table. The columns that they lack stay null.</summary>
    public void Insert(string table, Table rows)
    {
        RemoveGuard();
        var columns = rows.Schema.Columns;
        var names = string.Join(", ", columns.Select(column => SqlText.Quoted(column.Name)));
        var places = string.Join(", ", columns.Select(_ => "?"));
        Execute("begin");
        var command = $"insert into {SqlText.Quoted(table)} ({names}) values ({places})";
        Require(raw.sqlite3_prepare_v2(Handle, command, out var statement));
        using (statement)
        {
            for (var row = 0; row < rows.RowCount; row++)
            {
                for (var column = 0; column < columns.Count; column++)
                {
                    Require(Bind(statement, column + 1, rows[row, column]));
                }

                Require(raw.sqlite3_step(statement));
                raw.sqlite3_reset(statement);
            }
        }

        Execute("commit");
    }

    /// <summary>
    /// SQLite makes its own indexes for a join, but would scan a whole table each time that a correlated subquery asks
    /// for one sample's rows. Other queries get no index, since it could change the order of their rows.
    /// </summary>
    public void IndexForSubqueries(IEnumerable<QueryInput> inputs)
    {
        var plan = RowsOf($"explain query plan {_sql.Text}").ToList();
        if (!plan.Exists(step => step[^1].ToString().StartsWith("CORRELATED", StringComparison.Ordinal)))
        {
            return;
        }

        RemoveGuard();
        foreach (var (table, columns) in inputs)
        {
            foreach (var key in columns.Where(name => CanBeKey(table.Find(name)!)))
            {
                var index = SqlText.Quoted($"{table.Name}.{key}");
                Execute($"create index {index} on {SqlText.Quoted(table.Name)} ({SqlText.Quoted(key)})");
            }
        }

        // Tells SQLite which index is the most selective.
        Execute("analyze");
    }

    /// <summary>Runs the query.</summary>
    public IEnumerable<Value[]> Rows() => RowsOf(_sql.WithRealDivision());

    private static bool CanBeKey(Column column) => column.Role == ColumnRole.Label || column.Type != ColumnType.Real;

    private static SqliteConnection Open()
    {
        try
        {
            var connection = new SqliteConnection("Data Source=:memory:");
            connection.Open();
            return connection;
        }
        catch (Exception error) when (error.GetBaseException() is DllNotFoundException)
        {
            throw new QueryException(
                "the SQLite library e_sqlite3 does not load on this system, which on Linux needs musl or glibc 2.34; "
                    + "run the spec on a newer system, or take out its `tables`"
            );
        }
    }

    private static string TypeName(ColumnType type) =>
        type switch
        {
            ColumnType.Real => "real",
            ColumnType.Text => "text",
            _ => "integer",
        };

    private static int Bind(sqlite3_stmt statement, int place, Value value) =>
        value.Type switch
        {
            null => raw.sqlite3_bind_null(statement, place),
            ColumnType.Integer => raw.sqlite3_bind_int64(statement, place, value.Integer),
            ColumnType.Boolean => raw.sqlite3_bind_int64(statement, place, value.IsTrue ? 1 : 0),
            ColumnType.Real => raw.sqlite3_bind_double(statement, place, value.Real),
            _ => raw.sqlite3_bind_text(statement, place, value.ToString()),
        };

    private static Value Read(sqlite3_stmt statement, int column) =>
        raw.sqlite3_column_type(statement, column) switch
        {
            raw.SQLITE_NULL => Value.Missing,
            raw.SQLITE_INTEGER => (Value)raw.sqlite3_column_int64(statement, column),
            raw.SQLITE_FLOAT => (Value)raw.sqlite3_column_double(statement, column),
            raw.SQLITE_TEXT => (Value)raw.sqlite3_column_text(statement, column).utf8_to_string(),
            _ => throw new QueryException("it gives a blob, which no table can hold; cast it as text"),
        };

    // The position of the last error in bytes, or −1. The managed wrapper lacks this function.
    [DllImport("e_sqlite3", EntryPoint = "sqlite3_error_offset", CallingConvention = CallingConvention.Cdecl)]
    private static extern int ErrorOffset(IntPtr database);

    private IEnumerable<Value[]> RowsOf(string query)
    {
        using var statement = PrepareGuarded(query);
        var width = raw.sqlite3_column_count(statement);
        while (Require(raw.sqlite3_step(statement)) == raw.SQLITE_ROW)
        {
            yield return [.. Enumerable.Range(0, width).Select(column => Read(statement, column))];
        }
    }

    // For our own commands, which write.
    private void RemoveGuard()
    {
        raw.sqlite3_set_authorizer(Handle, (strdelegate_authorizer?)null, null);
        raw.sqlite3_progress_handler(Handle, 0, null, null);
        _cancellation.ThrowIfCancellationRequested();
    }

    private sqlite3_stmt PrepareGuarded(string query)
    {
        strdelegate_authorizer authorize = (_, action, first, second, _, _) => _guard.Authorize(action, first, second);
        raw.sqlite3_set_authorizer(Handle, authorize, null);
        raw.sqlite3_progress_handler(Handle, InstructionsBetweenChecks, _ => MustStop() ? 1 : 0, null);
        var code = raw.sqlite3_prepare_v2(Handle, query, out var statement);
        if (code == raw.SQLITE_OK)
        {
            return statement;
        }

        statement.Dispose();
        if (_guard.Refusal is var (reason, word))
        {
            throw new QueryException(reason, _sql.OffsetOf(word));
        }

        if (code != raw.SQLITE_ERROR)
        {
            Require(code);
        }

        var bytes = ErrorOffset(Handle.DangerousGetHandle());
        int? offset = bytes < 0 ? null : Encoding.UTF8.GetCharCount(Encoding.UTF8.GetBytes(query), 0, bytes);
        throw QueryErrors.Explain(raw.sqlite3_errmsg(Handle).utf8_to_string(), offset, _sql, _tables);
    }

    private bool MustStop()
    {
        _instructions += InstructionsBetweenChecks;
        return _instructions > _limits.Instructions
            || _clock.Elapsed > _limits.Time
            || _cancellation.IsCancellationRequested;
    }

    private void Execute(string command) => Require(raw.sqlite3_exec(Handle, command));

    private int Require(int code)
    {
        if (code is raw.SQLITE_OK or raw.SQLITE_ROW or raw.SQLITE_DONE)
        {
            return code;
        }

        _cancellation.ThrowIfCancellationRequested();
        throw new QueryException(
            code switch
            {
                raw.SQLITE_INTERRUPT when _instructions <= _limits.Instructions =>
                    $"it takes over {_limits.Time.TotalMinutes:n0} minutes; work on fewer or shorter texts",
                raw.SQLITE_INTERRUPT => $"it takes over {_limits.Instructions:n0} instructions; {QueryErrors.DoLess}",
                raw.SQLITE_NOMEM => $"it needs over {_limits.MemoryBytes >> 20:n0} MB of memory; {QueryErrors.DoLess}",
                raw.SQLITE_TOOBIG => $"a text or row is longer than {QueryLimits.RowBytes:n0} bytes; select less of it",
                _ => SafeText.Shortened(raw.sqlite3_errmsg(Handle).utf8_to_string(), 200),
            }
        );
    }
}
