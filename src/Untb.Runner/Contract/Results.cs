using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>The finished tables of one spec, as headlines, figures and expectations see them.</summary>
public sealed class Results
{
    private const int MostRowsShown = 200_000;

    private readonly Func<string, Table> _load;
    private readonly Dictionary<string, Table> _loaded = [];

    internal Results(
        SourceKind source,
        IReadOnlyList<Column> axes,
        IReadOnlyList<StoredTable> tables,
        Func<string, Table> load
    ) => (Source, Axes, Stored, _load) = (source, axes, tables, load);

    /// <summary>Where the communities came from.</summary>
    public SourceKind Source { get; }

    /// <summary>The grid axes, which lead the tables.</summary>
    public IReadOnlyList<Column> Axes { get; }

    internal IReadOnlyList<StoredTable> Stored { get; }

    /// <summary>A table's number of rows, without loading it; 0 if there is no such table.</summary>
    public long RowCount(string name) => Stored.FirstOrDefault(table => table.Schema.Name == name)?.RowCount ?? 0;

    /// <summary>A table with its leading columns, or null if it has no rows or more than a figure could use.</summary>
    public Table? Find(string name) => RowCount(name) is > 0 and <= MostRowsShown ? Load(name) : null;

    internal Table Load(string name) => _loaded.TryGetValue(name, out var table) ? table : _loaded[name] = _load(name);

    /// <summary>The leading columns in which a table's rows differ: what tells its panels or series apart.</summary>
    public IReadOnlyList<string> Varying(Table table) =>
        [
            .. Axes.Concat(Identity.All)
                .Select(column => column.Name)
                .Where(name => table.Schema.Has(name) && table.Rows.Select(row => row[name]).Distinct().Skip(1).Any()),
        ];

    /// <summary>The same without `replicate`: what tells the cells and samples apart.</summary>
    internal IReadOnlyList<string> VaryingCells(Table table) => [.. Varying(table).Except([Identity.Replicate.Name])];

    /// <summary>The same among the grid's axes alone.</summary>
    internal IReadOnlyList<string> VaryingAxes(Table table) =>
        [.. Varying(table).Intersect(Axes.Select(axis => axis.Name))];
}
