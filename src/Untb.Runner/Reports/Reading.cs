using MathNet.Numerics.Statistics;
using Untb.Models.Inference;
using Untb.Runner.Tables;

namespace Untb.Runner.Reports;

/// <summary>One value that an expectation checks: a cell, or a summary of cells.</summary>
/// <param name="Value">The value.</param>
/// <param name="StandardError">Its Monte Carlo error, or NaN if the table does not tell.</param>
/// <param name="Row">Its row, unless it is a summary.</param>
internal sealed record Reading(Value Value, double StandardError, Row? Row)
{
    /// <summary>How a value of 0 is shown, which for a p-value is as a bound.</summary>
    private string? Zero { get; init; }

    public static List<Reading> From(Table rows, string column, string? aggregate)
    {
        if (!rows.Schema.Has(column) || rows.RowCount == 0)
        {
            return [];
        }

        if (aggregate is null)
        {
            Reading Read(Row row) => new(row[column], ErrorOf(row, column), row) { Zero = ZeroIn(row, column) };
            return [.. rows.Rows.Select(Read)];
        }

        var values = rows.Rows.Select(row => row[column].Real).Where(value => !double.IsNaN(value)).ToList();
        var summary = aggregate switch
        {
            "count" => rows.Rows.Count(row => !row[column].IsMissing),
            _ when values.Count == 0 => double.NaN,
            "mean" => values.Average(),
            "median" => values.Median(),
            "min" => values.Min(),
            "max" => values.Max(),
            _ => values.Sum(),
        };
        var error = aggregate == "mean" ? Estimate.Of(values).StandardError : double.NaN;
        var zeros = rows.Rows.Where(row => aggregate != "count" && row[column].Real == 0);
        return [new Reading(summary, error, null) { Zero = zeros.Select(row => ZeroIn(row, column)).FirstOrDefault() }];
    }

    public string Show(int significantDigits) =>
        Value switch
        {
            { IsMissing: true } => "missing",
            { Real: 0 } when Zero is not null => Zero,
            _ => Value.ToString(significantDigits),
        };

    private static string? ZeroIn(Row row, string column) =>
        row[column].Real == 0 ? CellFormat.Show(row, column, 1) : null;

    private static double ErrorOf(Row row, string column)
    {
        var schema = row.Table.Schema;
        if (
            schema.Find(column) is { Role: ColumnRole.Share or ColumnRole.PValue, RefersTo: { } count }
            && schema.Has(count)
        )
        {
            // Shrunk towards a half, so that a share of 0 or 1 still has an error (Agresti and Coull 1998).
            var trials = row[count].Real + 4;
            var share = (row[column].Real * row[count].Real + 2) / trials;
            return Math.Sqrt(share * (1 - share) / trials);
        }

        return schema.Companion(column, ColumnRole.StandardError) is { } error ? row[error].Real : double.NaN;
    }
}
