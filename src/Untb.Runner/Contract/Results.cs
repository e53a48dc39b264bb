using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>The finished tables of one spec, as headlines, figures and expectations see them.</summary>
public sealed class Results
{
    private readonly Func<string, Table> _load;
    private readonly Dictionary<string, Table> _loaded = [];

    internal Results(
        SourceKind source, IReadOnlyList<Column> axes, IReadOnlyList<StoredTable> tables, Func<string, Table> load) =>
        (Source, Axes, Stored, _load) = (source, axes, tables, load);

    /// <summary>Where the communities came from.</summary>
    public SourceKind Source { get; }

    /// <summary>The grid axes, which lead the tables.</summary>
    public IReadOnlyList<Column> Axes { get; }

    internal IReadOnlyList<StoredTable> Stored { get; }

    /// <summary>A table's number of rows, without loading it; 0 if there is no such table.</summary>
    public long RowCount(string name) => Stored.FirstOrDefault(table => table.Schema.Name == name)?.RowCount ?? 0;

    /// <summary>A table with its leading columns, or null if it has no rows.</summary>
    public Table? Find(string name)
    {
        if (RowCount(name) > 0 && !_loaded.ContainsKey(name))
        {
            _loaded[name] = _load(name);
        }

        return _loaded.GetValueOrDefault(name);
    }
}
