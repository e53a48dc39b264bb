using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>What a <see cref="CellAnalysis"/> reads.</summary>
public sealed class CellInput
{
    private readonly IReadOnlyList<Table> _tables;

    internal CellInput(IReadOnlyList<Table> tables) => _tables = tables;

    /// <summary>The cell's samples, for an analysis that needs no other.</summary>
    public IEnumerable<Sample> Samples => Named(Sample.Schema.Name).SelectMany(Sample.Read);

    /// <summary>The cell's rows of a table that a needed analysis wrote.</summary>
    public IEnumerable<Row> Rows(string table) => Named(table).SelectMany(part => part.Rows);

    private IEnumerable<Table> Named(string name) => _tables.Where(table => table.Schema.Name == name);
}
