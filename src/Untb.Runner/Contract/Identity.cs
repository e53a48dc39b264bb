using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>The labels that say which community a row is about. They follow the grid axes.</summary>
internal static class Identity
{
    public static readonly Column Solution = AsLabel(Column.Integer("solution", "The calibration solution, from 1."));
    public static readonly Column Replicate = AsLabel(Column.Repetition("replicate", "The model's replicate, from 1."));
    public static readonly Column Draw = AsLabel(Column.Repetition(Naming.OfAdded("draw"), "The subsample, from 1."));
    public static readonly Column Sample = AsLabel(Column.Text("sample", "The census's sample, or the model's site."));

    /// <summary>When a sample was taken. It follows <see cref="Sample"/>, which is then the site.</summary>
    public static readonly Column Time = AsLabel(Column.Real(Naming.OfAdded("time"), "The census's time or date."));

    /// <summary>The same column, for a census whose times are dates.</summary>
    public static readonly Column Date = Time with { Type = ColumnType.Text };

    /// <summary>The test that a row of power is about. It comes last, so that no released column moves.</summary>
    public static readonly Column Test = AsLabel(Column.Text(Naming.OfAdded("test"), "The test."));

    public static IReadOnlyList<Column> All { get; } = [Solution, Replicate, Draw, Sample, Time];

    /// <summary>The labels that tell one dataset of a cell from another. Any other label tells samples apart.</summary>
    public static IReadOnlyList<Column> OfDatasets { get; } = [Solution, Replicate, Draw];

    /// <summary>A column of `by`. To the engine it is one more axis of the grid, and each group a cell.</summary>
    public static Column Group(string name) => AsLabel(Column.Text(Naming.OfAxis(name), "The group."));

    public static bool IsTime(Label label) => label.Column.Name == Time.Name;

    /// <summary>Whether a label tells apart the parts of a dataset that a step of some scope sees in turn.</summary>
    public static bool Parts(Scope scope, Label label) =>
        IsTime(label)
            ? scope is Scope.Sample or Scope.Occasion
            : label.Column.Name == Sample.Name && scope is Scope.Sample or Scope.Series;

    public static bool IsOfDataset(Column column) => OfDatasets.Any(label => label.Name == column.Name);

    /// <summary>Whether a table's rows come from many datasets that differ only by chance.</summary>
    public static bool IsRepeated(TableSchema table) => table.Has(Replicate.Name) || table.Has(Draw.Name);

    /// <summary>The numbers of a replicate and a draw, which give it its random stream. A census has none.</summary>
    public static string Repetition(IEnumerable<Label> labels)
    {
        var numbers = labels.Where(label => label.Column.Name == Replicate.Name || label.Column.Name == Draw.Name);
        return string.Join(' ', numbers.Select(label => label.Value));
    }

    /// <summary>The rows of one cell, dataset by dataset.</summary>
    public static IEnumerable<IEnumerable<Row>> ByDataset(IEnumerable<Row> rows) =>
        rows.GroupBy(row =>
            string.Join(' ', OfDatasets.Where(label => row.Table.Schema.Has(label.Name)).Select(each => row[each.Name]))
        );

    private static Column AsLabel(Column column) => column.As(ColumnRole.Label);
}
