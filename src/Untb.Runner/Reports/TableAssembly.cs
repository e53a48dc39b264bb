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
            foreach (
                var row in Read(placement, schema => schema.Name == Output.Warnings.Name)
                    .SelectMany(table => table.Rows)
            )
            {
                var message = $"{placement.Node.Step.Name}: {row["message"]}";
                var own = row.Table.Schema.Columns.SkipLast(1).Select(column => new Label(column, row[column.Name]));
                found[message] = found.TryGetValue(message, out var seen)
                    ? (seen.Where, seen.Count + 1)
                    : (Label.Join(placement.Labels.Concat(own)), 1);
            }
        }

        return
        [
            .. found
                .Take(MostWarnings)
                .Select(each =>
                    each.Value.Where.Length == 0
                        ? each.Key
                        : $"{each.Key} [{each.Value.Where}{(each.Value.Count > 1 ? $", and {each.Value.Count - 1:n0} more" : "")}]"
                ),
            .. found.Count > MostWarnings
                ? [$"and {found.Count - MostWarnings:n0} other warnings"]
                : Array.Empty<string>(),
        ];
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

    /// <summary>Writes NAME.parquet for every table.</summary>
    public List<StoredTable> WriteTo(string folder, CancellationToken cancellation)
    {
        OrderedDictionary<string, ParquetSink> sinks = [];
        try
        {
            foreach (var schema in Schemas.Values)
            {
                sinks[schema.Name] = new ParquetSink(Path.Combine(folder, $"{schema.Name}.parquet"), schema);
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
            sinks.Values.ToList().ForEach(sink => sink.Dispose());
        }
    }

    // Cells can differ in their columns, as when only some are calibrated, so a table has the union of them. A step's
    // main table is written even with no rows.
    private OrderedDictionary<string, TableSchema> FindSchemas()
    {
        var declared = part
            .Spec.Steps.SelectMany(step => step.Tables)
            .Where(table => table.IsPublished)
            .DistinctBy(table => table.Name)
            .Select(table => table.Beside(_axes))
            .ToList();
        Dictionary<string, List<Column>> columns = [];
        void Note(TableSchema schema, IReadOnlyList<Label> labels)
        {
            columns.TryAdd(schema.Name, []);
            var known = columns[schema.Name];
            known.AddRange(
                labels
                    .Select(label => label.Column)
                    .Concat(schema.Columns)
                    .Where(column => !known.Exists(other => other.Name == column.Name))
                    .ToList()
            );
        }

        foreach (var placement in Finished)
        {
            Read(placement, schema =>
            {
                Note(Published(placement, new Table(schema)).Schema, placement.Labels);
                return false;
            });
        }

        foreach (var placement in part.Placements.DistinctBy(placement => placement.Node.Step))
        {
            if (placement.Node.Step is Analysis { Tables: [var main, ..] } && !columns.ContainsKey(main.Name))
            {
                Note(main.Beside(_axes), placement.Labels);
            }
        }

        var leading = part.Spec.Axes.Concat(Identity.All).Select(column => column.Name).ToList();
        return new(
            declared
                .Where(table => columns.ContainsKey(table.Name))
                .Select(table =>
                    KeyValuePair.Create(
                        table.Name,
                        table with
                        {
                            Columns =
                            [
                                .. columns[table.Name]
                                    .OrderBy(column => (uint)leading.IndexOf(column.Name))
                                    .ThenBy(column => table.IndexOf(column.Name))
                                    .Select(column =>
                                        table.Columns.FirstOrDefault(own => own.Name == column.Name) ?? column
                                    ),
                            ],
                        }
                    )
                )
        );
    }

    private Table Published(Plan.Placement placement, Table stored) =>
        (placement.Node.Step is Step step ? step.Complete(stored) : stored).Beside(_axes);

    private IReadOnlyList<Table> Read(Plan.Placement placement, Func<TableSchema, bool> wanted) =>
        store.Read(placement.Node.Key, wanted)
        ?? throw new StorageException(
            $"the cache entry of {placement.Node} was removed or altered during the run; run the same command again"
        );
}
