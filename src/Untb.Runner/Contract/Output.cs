using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>Collects the rows and warnings of one piece of work. Use it from one thread.</summary>
public sealed class Output
{
    /// <summary>Warnings travel as a table, so that a cached step still gives them.</summary>
    internal static readonly TableSchema Warnings = new("_warnings", "A warning.", [Column.Text("message", "")]);

    /// <summary>So does the version of a script's interpreter, which is that of the machine that ran it.</summary>
    internal static readonly TableSchema Interpreters = new(
        "_interpreters",
        "A program that ran a script.",
        [Column.Text("program", ""), Column.Text("version", "")]
    );

    private readonly OrderedDictionary<string, Table> _tables = [];

    internal IReadOnlyList<Table> Tables => _tables.Values;

    /// <summary>Appends a row to a table, a value for each of its declared columns.</summary>
    public void Add(TableSchema table, params ReadOnlySpan<Value> values) => TableFor(table).Add(values);

    /// <summary>Warns the user. The runner names the cell and sample, and folds repeats of the same text.</summary>
    public void Warn(string message) => Add(Warnings, message);

    /// <summary>Makes sure that a table is written, even if it gets no row.</summary>
    internal void Declare(TableSchema table) => TableFor(table);

    internal void Absorb(Output part, IReadOnlyList<Label> labels)
    {
        foreach (var table in part.Tables)
        {
            Column[] columns = [.. labels.Select(label => label.Column), .. table.Schema.Columns];
            TableFor(table.Schema with { Columns = columns }).Append(table, labels);
        }
    }

    private Table TableFor(TableSchema schema)
    {
        if (!_tables.TryGetValue(schema.Name, out var table))
        {
            _tables.Add(schema.Name, table = new Table(schema));
        }

        return table;
    }
}
