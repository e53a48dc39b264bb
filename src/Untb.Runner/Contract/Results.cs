using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>The finished tables of one spec, as headlines, figures and expectations see them.</summary>
public sealed class Results
{
    private const int MostRowsDrawn = 200_000;

    // A quarter of a gigabyte, which holds a row for each of a million replicates.
    private const int MostCellsLoaded = 16_000_000;

    private readonly IReadOnlyList<Column> _axes;
    private readonly Func<string, Table> _load;
    private readonly Dictionary<string, Table> _loaded = [];
    private readonly Lazy<IReadOnlyList<CellSettings>> _cells;
    private bool _isPublished;
    private bool _isForFigures;

    internal Results(
        SourceKind source,
        IReadOnlyList<Column> axes,
        Func<IReadOnlyList<CellSettings>> cells,
        IReadOnlyList<StoredTable> tables,
        Func<string, Table> load
    ) => (Source, _axes, _cells, Stored, _load) = (source, axes, new(cells), tables, load);

    /// <summary>Where the communities came from.</summary>
    public SourceKind Source { get; }

    /// <summary>The grid axes, which lead the tables.</summary>
    public IReadOnlyList<Column> Axes => _isPublished ? Naming.Publish(new TableSchema("", "", _axes)).Columns : _axes;

    /// <summary>The same tables with their columns named as in the files: see <see cref="Naming"/>.</summary>
    internal Results Published
    {
        get
        {
            var view = (Results)MemberwiseClone();
            view._isPublished = true;
            return view;
        }
    }

    /// <summary>The same tables, less those with more rows than a figure could use.</summary>
    internal Results ForFigures
    {
        get
        {
            var view = (Results)MemberwiseClone();
            view._isForFigures = true;
            return view;
        }
    }

    /// <summary>The first rows of each table, as published.</summary>
    internal IReadOnlyList<StoredTable> Stored { get; }

    internal IReadOnlyList<CellSettings> Cells => _cells.Value;

    /// <summary>The last of the axes, which are the columns of `by`.</summary>
    internal IReadOnlyList<string> Groups =>
        [.. Axes.TakeLast(Cells is [var first, ..] ? first.Group.Count : 0).Select(axis => axis.Name)];

    /// <summary>Whether all its cells are one census, or the groups of one.</summary>
    internal bool IsOneCensus =>
        Cells.DistinctBy(cell => Label.Join(cell.Labels.SkipLast(cell.Group.Count))).Count() == 1;

    /// <summary>The analyses and tests of any cell.</summary>
    internal IReadOnlyList<Analysis> Analyses =>
        field ??= [.. Cells.SelectMany(cell => cell.Components.Keys).OfType<Analysis>().Distinct()];

    /// <summary>Those that are a test in any cell.</summary>
    internal IReadOnlyList<Analysis> Tests => field ??= [.. Cells.SelectMany(cell => cell.Tests.Keys).Distinct()];

    /// <summary>Whether each cell has many datasets that differ only by chance, as replicates do.</summary>
    internal bool IsRepeated => Cells.Any(cell => cell.Shape.IsRepeated);

    /// <summary>Whether the samples of any cell have times.</summary>
    internal bool HasTimes => Cells.Any(cell => cell.Shape.Times is not null);

    private Dictionary<string, CellSettings> CellsByKey =>
        field ??= Cells.ToDictionary(cell => string.Join('\0', cell.Labels.Select(label => label.Value)));

    /// <summary>A table's number of rows, without loading it; 0 if there is no such table.</summary>
    public long RowCount(string name) => Stored.FirstOrDefault(table => table.Schema.Name == name)?.RowCount ?? 0;

    /// <summary>
    /// A table with its leading columns. Null if it has no rows, or too many to hold: 200,000 for a figure, and
    /// otherwise 16 million cells.
    /// </summary>
    public Table? Find(string name) => RowCount(name) == 0 || IsTooLarge(name) ? null : Load(name);

    /// <summary>The label columns whose values vary in a table: what tells its panels or series apart.</summary>
    public IReadOnlyList<string> Varying(Table table) =>
        [.. LabelsOf(table).Where(name => table.Rows.Select(row => row[name]).Distinct().Skip(1).Any())];

    /// <summary>The view that a step's sentences and figures get. A plug-in knows only the published names.</summary>
    internal Results For(Component component) => component.IsPlugin ? Published : this;

    internal bool IsTooLarge(string name) =>
        Stored.FirstOrDefault(table => table.Schema.Name == name) is { } table
        && (
            table.RowCount * table.Schema.Columns.Count > MostCellsLoaded
            || (_isForFigures && table.RowCount > MostRowsDrawn)
        );

    internal Table Load(string name)
    {
        if (!_loaded.TryGetValue(name, out var table))
        {
            _loaded[name] = table = _load(name);
        }

        return _isPublished ? Naming.Publish(table) : table;
    }

    /// <summary>The columns that say what a table's row is about: its cell, its community and its test.</summary>
    internal IEnumerable<string> LabelsOf(Table table)
    {
        // A table that a plug-in makes for a figure may name an axis without declaring its role.
        var labels = table.Schema.Columns.Where(column => column.Role == ColumnRole.Label);
        return Axes.Concat(labels).Select(column => column.Name).Where(table.Schema.Has).Distinct();
    }

    /// <summary>Tells a row's cell from the others. The row must have every axis.</summary>
    internal string CellKey(Row row) => string.Join('\0', Axes.Select(axis => row[axis.Name]));

    /// <summary>The same, but alike for the groups of one census.</summary>
    internal string CensusKey(Row row) =>
        string.Join('\0', Axes.SkipLast(Cells[0].Group.Count).Select(axis => row[axis.Name]));

    internal CellSettings CellOf(Row row) => CellsByKey[CellKey(row)];

    /// <summary>A component's options, in each cell that has it.</summary>
    internal IEnumerable<Options> OptionsOf(Component component) =>
        Cells.SelectMany(cell => cell.All).Where(each => each.Component == component).Select(each => each.Options);

    /// <summary>The label columns whose values vary, except `replicate` and `draw`.</summary>
    internal IReadOnlyList<string> VaryingCells(Table table) =>
        [.. Varying(table).Except([Identity.Replicate.Name, Identity.Draw.Name])];

    /// <summary>The same, without `sample`: what tells apart the runs of an analysis of many samples.</summary>
    internal IReadOnlyList<string> VaryingOccasions(Table table) =>
        [.. VaryingCells(table).Except([Identity.Sample.Name])];

    /// <summary>The grid axes whose values vary.</summary>
    internal IReadOnlyList<string> VaryingAxes(Table table) =>
        [.. Varying(table).Intersect(Axes.Select(axis => axis.Name))];
}
