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

    private static Column Label(Column column) => column.As(ColumnRole.Label);
}
