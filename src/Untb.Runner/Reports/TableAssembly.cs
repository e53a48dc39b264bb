using Untb.Runner.Contract;
using Untb.Runner.ParquetFiles;
using Untb.Runner.Planning;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Reports;

/// <summary>Joins the rows of a spec's finished steps into its tables, holding one step's rows at a time.</summary>
internal sealed class TableAssembly(Plan.Part part, IStore store, IReadOnlySet<Node> unfinished)
{
    private const int MostWarnings = 20;

    private readonly List<string> _axes = [.. part.Spec.Axes.Select(axis => axis.Name)];
    private readonly int _groupColumns = part.Spec.Cells[0].Group.Count;
    private readonly Dictionary<string, Dictionary<double, double>> _families = [];

    public IEnumerable<string> Names => Schemas.Keys;

    private IEnumerable<Plan.Placement> Finished =>
        part.Placements.Where(placement => !unfinished.Contains(placement.Node));

    // Found once, since it takes a pass over every cache entry.
    private OrderedDictionary<string, TableSchema> Schemas => field ??= FindSchemas();

    /// <summary>The steps' warnings, each text once, with where it first arose.</summary>
    public List<string> Warnings()
    {
        OrderedDictionary<string, (string Where, int Count)> found = [];
        foreach (var placement in Finished)
        {
            var tables = Read(placement, schema => schema.Name == Output.Warnings.Name);
            foreach (var row in tables.SelectMany(table => table.Rows))
            {
                var message = $"{placement.Node.Step.Name}: {row["message"]}";
                var own = row.Table.Schema.Columns.SkipLast(1).Select(column => new Label(column, row[column.Name]));
                found[message] = found.TryGetValue(message, out var seen)
                    ? (seen.Where, seen.Count + 1)
                    : (Label.Join(placement.Labels.Concat(own)), 1);
            }
        }

        List<string> lines = [];
        foreach (var (message, (where, count)) in found)
        {
            var others = count > 1 ? $", and {count - 1:n0} more" : "";
            lines.Add(where.Length == 0 ? message : $"{message} [{where}{others}]");
        }

        return Lists.CutShort(lines, MostWarnings, left => $"and {Plural.Of(left, "other warning")}");
    }

    /// <summary>The version of each program that ran a script, or several if it changed; null if none did.</summary>
    public Dictionary<string, string>? Interpreters()
    {
        var versions = Finished
            .Where(placement => placement.Node.Step is Step { RunsCommands: true })
            .SelectMany(placement => Read(placement, schema => schema.Name == Output.Interpreters.Name))
            .SelectMany(table => table.Rows)
            .GroupBy(row => row["program"].ToString(), row => row["version"].ToString())
            .ToDictionary(program => program.Key, program => string.Join("; ", program.Distinct()));
        return versions.Count == 0 ? null : versions;
    }

    /// <summary>One table, in memory.</summary>
    public Table Gather(string name)
    {
        var table = new Table(Schemas[name]);
        foreach (var placement in Finished)
        {
            foreach (var rows in Read(placement, schema => schema.Name == name))
            {
                table.Append(Published(placement, rows), placement.Labels);
            }
        }

        return table;
    }

    /// <summary>Each cell's census as its analyses saw it, after any preparation.</summary>
    public IEnumerable<(IReadOnlyList<Label> Labels, Dataset Census)> Censuses()
    {
        var sources = part.Placements.Where(each => each.Node.Step is IDataStep or Preparation);
        var last = sources.GroupBy(each => each.Labels, ReferenceEqualityComparer.Instance).Select(cell => cell.Last());
        foreach (var placement in last.Where(each => !unfinished.Contains(each.Node)))
        {
            var samples = Read(placement, schema => schema.Name == Sample.Schema.Name).SelectMany(Sample.Read);
            yield return (placement.Labels, new Dataset([], [.. samples]));
        }
    }

    /// <summary>Writes NAME.parquet for every table.</summary>
    public List<StoredTable> WriteTo(string folder, CancellationToken cancellation)
    {
        OrderedDictionary<string, ParquetSink> sinks = [];
        try
        {
            foreach (var schema in Schemas.Values)
            {
                var path = Path.Combine(folder, $"{schema.Name}.parquet");
                sinks[schema.Name] = new ParquetSink(path, schema);
            }

            foreach (var placement in Finished)
            {
                cancellation.ThrowIfCancellationRequested();
                foreach (var rows in Read(placement, schema => schema.IsPublished))
                {
                    sinks[rows.Schema.Name].Append(Published(placement, rows), placement.Labels);
                }
            }

            return [.. sinks.Values.Select(sink => sink.Finish())];
        }
        finally
        {
            foreach (var sink in sinks.Values)
            {
                sink.Dispose();
            }
        }
    }

    // Where steps disagree on a column's type, the table gets the one that can hold the others.
    private static int Generality(Column column) =>
        column.Type switch
        {
            ColumnType.Text => 2,
            ColumnType.Real => 1,
            _ => 0,
        };

    // In the order in which the steps declare them.
    private OrderedDictionary<string, TableSchema> FindSchemas()
    {
        var written = WrittenColumns();
        OrderedDictionary<string, TableSchema> schemas = [];
        foreach (var declared in part.Spec.Steps.SelectMany(step => step.PublishedTables))
        {
            if (written.TryGetValue(declared.Name, out var columns))
            {
                schemas.TryAdd(declared.Name, Arrange(declared, columns));
            }
        }

        return schemas;
    }

    // Cells can differ in their columns, as when only some are calibrated, so a table has the union of them.
    private Dictionary<string, List<Column>> WrittenColumns()
    {
        Dictionary<string, List<Column>> columns = [];
        void Note(TableSchema schema, IReadOnlyList<Label> labels)
        {
            var known = columns.GetValueOrDefault(schema.Name, []);
            var these = labels.Select(label => label.Column).Concat(schema.Columns);
            // Where one census has dates and another years, their column of times is text.
            var byName = known.Concat(these).GroupBy(column => column.Name);
            columns[schema.Name] = [.. byName.Select(same => same.MaxBy(Generality)!)];
        }

        foreach (var placement in Finished)
        {
            // The store offers each table's schema, and no table is wanted.
            Read(placement, schema =>
            {
                Note(Published(placement, new Table(schema)).Schema, placement.Labels);
                return false;
            });
        }

        // An analysis's main table is written even with no rows, if its columns are known.
        foreach (var placement in part.Placements.DistinctBy(placement => placement.Node.Step))
        {
            var main = placement.Node.Step is Analysis { PublishedTables: [var first, ..] } ? first : null;
            if (main is { HasUnknownColumns: false } && !columns.ContainsKey(main.Name))
            {
                Note(main, placement.Labels);
            }
        }

        return columns;
    }

    // The leading columns first, and then the step's own, as it declares and describes them.
    private TableSchema Arrange(TableSchema declared, List<Column> columns)
    {
        var leading = _axes.Concat(Identity.All.Select(column => column.Name)).ToList();
        int Lead(Column column) => leading.Contains(column.Name) ? leading.IndexOf(column.Name) : leading.Count;
        Column Described(Column column) =>
            declared.Columns.Concat(Identity.All).FirstOrDefault(each => each.Name == column.Name) is { } own
                ? own with { Type = column.Type }
                : column;

        var ordered = columns.OrderBy(Lead).ThenBy(column => declared.IndexOf(column.Name));
        var table = declared with { Columns = [.. ordered.Select(Described)] };
        return declared.HasUnknownColumns ? ImpliedRoles.Declare(table) : table;
    }

    private Table Published(Plan.Placement placement, Table stored)
    {
        var node = placement.Node;
        var test = (node.Step as Analysis)?.TestWith(node.Options);
        if (test?.Table.Name != stored.Schema.Name)
        {
            return stored;
        }

        var isAcrossGroups = _groupColumns > 0 && stored.RowCount > 0 && !Identity.IsRepeated(stored.Schema);
        var family = isAcrossGroups ? FamilyOf(placement, test) : null;
        return test.WithAddedColumns(stored, node.Options.Get(HypothesisTest.Alpha), family);
    }

    // A test's p-values in all the groups of one census, each with its adjusted value.
    private Dictionary<double, double> FamilyOf(Plan.Placement placement, HypothesisTest test)
    {
        string KeyOf(Plan.Placement each) =>
            string.Join('\0', [each.Node.Step.Name, .. each.Labels.SkipLast(_groupColumns).Select(at => at.Value)]);
        var key = KeyOf(placement);
        if (!_families.TryGetValue(key, out var family))
        {
            var tables = Finished
                .Where(other => KeyOf(other) == key)
                .SelectMany(other => Read(other, schema => schema.Name == test.Table.Name));
            var decisions = test.Decide(tables.SelectMany(table => table.Rows), alpha: 0);
            family = decisions.DistinctBy(each => each.PValue).ToDictionary(each => each.PValue, each => each.Adjusted);
            _families[key] = family;
        }

        return family;
    }

    private IReadOnlyList<Table> Read(Plan.Placement placement, Func<TableSchema, bool> wanted) =>
        store.Read(placement.Node.Key, wanted)
        ?? throw new StorageException(
            $"the cache entry of {placement.Node} was removed or altered during the run; run the same command again"
        );
}
