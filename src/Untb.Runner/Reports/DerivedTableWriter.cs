using Untb.Runner.DerivedTables;
using Untb.Runner.ParquetFiles;
using Untb.Runner.Tables;

namespace Untb.Runner.Reports;

/// <summary>Runs a spec's queries on the tables in a folder, and writes their results beside those.</summary>
internal sealed class DerivedTableWriter(string folder, IReadOnlyList<StoredTable> ofSteps)
{
    private readonly Dictionary<string, TableSchema> _declared = [];
    private readonly List<string> _failed = [];

    public List<StoredTable> Written { get; } = [];

    /// <summary>A line for each query that gave no table.</summary>
    public List<string> Failures { get; } = [];

    private IEnumerable<TableSchema> OnDisk => ofSteps.Concat(Written).Select(table => table.Schema);

    public void WriteAll(IEnumerable<DerivedTable> tables, CancellationToken cancellation)
    {
        foreach (var table in tables)
        {
            try
            {
                Write(table, cancellation);
            }
            catch (Exception error) when (error is QueryException or UserException)
            {
                _failed.Add(table.Name);
                Failures.Add($"the query of tables.{table.Name} failed: {error.Message}");
            }
        }
    }

    /// <summary>A derived table in memory, or null if none has that name.</summary>
    public Table? Load(string name) =>
        _declared.TryGetValue(name, out var schema) ? ParquetSource.Read(PathOf(name), name).DeclaredAs(schema) : null;

    private void Write(DerivedTable table, CancellationToken cancellation)
    {
        // A step's table that got no rows has no file, and is read as empty.
        var sources = OnDisk.Concat(table.Sources).DistinctBy(schema => schema.Name).ToList();
        var result = table.Run(sources, Read, cancellation);
        using var sink = new ParquetSink(PathOf(table.Name), result.Schema);
        sink.Append(result, []);
        Written.Add(sink.Finish());
        _declared[table.Name] = result.Schema;
    }

    private IEnumerable<Table> Read(QueryInput input)
    {
        var name = input.Table.Name;
        if (_failed.Contains(name))
        {
            throw new QueryException($"it reads '{name}', whose query failed; mend that one");
        }

        var isOnDisk = OnDisk.Any(schema => schema.Name == name);
        return isOnDisk ? ParquetSource.Groups(() => File.OpenRead(PathOf(name)), name, input.Columns) : [];
    }

    private string PathOf(string table) => Path.Combine(folder, $"{table}.parquet");
}
