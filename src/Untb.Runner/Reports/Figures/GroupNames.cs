using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Reports.Figures;

/// <summary>Names a plot's panels and series by their values, such as "north, m = 0.1".</summary>
internal sealed class GroupNames(Plot plot)
{
    private const int FewestDigits = 4;
    private const int MostDigits = 15;

    private readonly Dictionary<string, int> _digits = [];

    /// <summary>Empty if the row's table lacks any of the columns.</summary>
    public string Of(Row row, IReadOnlyList<string> columns)
    {
        if (!columns.All(row.Table.Schema.Has))
        {
            return "";
        }

        return string.Join(", ", columns.Select(column => Part(column, row[column])));
    }

    private string Part(string column, Value value)
    {
        if (value.Type == ColumnType.Text)
        {
            return value.ToString();
        }

        if (!_digits.TryGetValue(column, out var digits))
        {
            digits = DigitsNeeded(column);
            _digits[column] = digits;
        }

        return $"{plot.Display(column)} = {value.ToString(digits)}";
    }

    // The fewest that keep a column's values apart, since rows are grouped by their names.
    private int DigitsNeeded(string column)
    {
        var values = plot
            .Layers.Where(layer => layer.Table.Schema.Has(column))
            .SelectMany(layer => layer.Table.Rows)
            .Select(row => row[column])
            .Distinct()
            .ToList();
        int DifferentAt(int digits) => values.DistinctBy(value => value.ToString(digits)).Count();
        var all = DifferentAt(MostDigits);
        var needed = FewestDigits;
        while (DifferentAt(needed) != all)
        {
            needed++;
        }

        return needed;
    }
}
