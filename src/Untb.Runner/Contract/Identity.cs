using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>The labels that say which community a row is about. They follow the grid axes.</summary>
internal static class Identity
{
    public static readonly Column Solution = Label(Column.Integer("solution", "The calibration solution, from 1."));
    public static readonly Column Replicate = Label(Column.Integer("replicate", "The model's replicate, from 1."));
    public static readonly Column Sample = Label(Column.Text("sample", "The sample of the census."));

    /// <summary>The test that a row of power is about. It comes last, so that no released column moves.</summary>
    public static readonly Column Test = Label(Column.Text(Naming.OfAdded("test"), "The test."));

    public static IReadOnlyList<Column> All { get; } = [Solution, Replicate, Sample];

    /// <summary>The labels that tell one dataset of a cell from another. Any other label tells samples apart.</summary>
    public static IReadOnlyList<Column> OfDatasets { get; } = [Solution, Replicate];

    public static bool IsOfDataset(Column column) => OfDatasets.Any(label => label.Name == column.Name);

    /// <summary>Whether a table's rows come from many datasets that differ only by chance.</summary>
    public static bool IsRepeated(TableSchema table) => table.Has(Replicate.Name);

    /// <summary>The rows of one cell, dataset by dataset.</summary>
    public static IEnumerable<IEnumerable<Row>> ByDataset(IEnumerable<Row> rows) =>
        rows.GroupBy(row =>
            string.Join(' ', OfDatasets.Where(label => row.Table.Schema.Has(label.Name)).Select(each => row[each.Name]))
        );

    private static Column Label(Column column) => column.As(ColumnRole.Label);
}
