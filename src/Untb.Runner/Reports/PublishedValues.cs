using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;
using Keys = Untb.Runner.Specs.ExpectationKeys;

namespace Untb.Runner.Reports;

/// <summary>Draws a spec's expectations beside its results, so that a published number is written only once.</summary>
internal static class PublishedValues
{
    /// <summary>A layer of ours, and one with a point for each expectation that is about one of its points.</summary>
    public static Layer[] Beside(Layer ours, IReadOnlyList<string> facets, IReadOnlyList<Options> expectations)
    {
        var placing = ours.Table.Schema.Columns
            .Where(column => column.Name == ours.X || ours.Series.Contains(column.Name) || facets.Contains(column.Name))
            .ToList();

        // These names are no column's, since they are not in snake_case.
        Column[] numbers = [Column.Real("Value", ""), Column.Real("Low", ""), Column.Real("High", "")];
        var table = new Table(new TableSchema("published", "", [.. placing, .. numbers]));
        foreach (var expectation in expectations.Where(each => IsAbout(ours, each)))
        {
            var rows = ours.Table.Matching(expectation.Find(Keys.Where)).Rows;
            var places = rows.DistinctBy(row => string.Join('\0', placing.Select(column => row[column.Name]))).ToList();
            if (places is [var place])
            {
                var ends = expectation.Find(Keys.Overlaps) ?? [double.NaN, double.NaN];
                var value = expectation.Get(expectation.Has(Keys.Near) ? Keys.Near : Keys.Published);
                table.Add([.. placing.Select(column => place[column.Name]), value, ends[0], ends[1]]);
            }
        }

        if (table.RowCount == 0)
        {
            return [ours];
        }

        var published = new Layer(Mark.Points, table, ours.X, "Value")
        {
            Low = "Low",
            High = "High",
            Series = ours.Series,
            Label = ours.Label is null ? "published" : $"{ours.Label}, published",
            Look = Look.Published,
        };
        return [ours with { Label = ours.Label ?? "ours" }, published];
    }

    private static bool IsAbout(Layer layer, Options expectation) =>
        expectation.Get(Keys.Table) == layer.Table.Schema.Name
        && expectation.Get(Keys.Column) == layer.Y
        && expectation.Find(Keys.Aggregate) is null or "mean"
        && (expectation.Has(Keys.Near) || expectation.Has(Keys.Published));
}
