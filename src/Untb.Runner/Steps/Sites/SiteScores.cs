using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Sites;

/// <summary>How `multi_sample` and `sloan` fared on one simulated dataset, whose truth is known.</summary>
/// <param name="tables">What those two wrote for it.</param>
internal sealed class SiteScores(IReadOnlyList<Table> tables)
{
    private const int Columns = 12;
    private const double Level = 0.05;

    /// <summary>The values of a row of `site_simulation`, after its draw.</summary>
    /// <param name="immigrants">The true I.</param>
    /// <param name="selected">The species that habitat affects.</param>
    public Value[] Against(double immigrants, IReadOnlySet<string> selected)
    {
        var fit = RowsOf(MultiSampleTables.Fit)[0];
        if (fit[Status.Column.Name] != Status.Ok)
        {
            return new Value[Columns];
        }

        var sloan = RowsOf(SloanTables.Fit)[0];
        var taxa = RowsOf(SloanTables.Taxa).ToLookup(row => selected.Contains(row["species"].ToString()));
        var neutral = taxa[false].ToList();

        // A taxon with under one individual for each sample can hardly be flagged, so it does not count in power.
        var common = taxa[true].Where(row => row["individuals"].Real >= fit["samples"].Real).ToList();
        return
        [
            fit["richness"],
            sloan["nm_hat"].Real / immigrants,
            sloan["r_squared"],
            fit["immigrants_hat"].Real / immigrants,
            fit["immigrants_low"].Real <= immigrants && immigrants <= fit["immigrants_high"].Real,
            PickedOut(neutral, "class"),
            PickedOut(neutral, "flag"),
            PickedOut(common, "class"),
            PickedOut(common, "flag"),
            .. RowsOf(MultiSampleTables.Test).Select(Value (statistic) => statistic["p_value"].Real <= Level),
        ];
    }

    private static double PickedOut(List<Row> taxa, string column) =>
        taxa.Exists(row => row[column].IsMissing)
            ? double.NaN
            : (double)taxa.Count(row => row[column] != "within") / taxa.Count;

    private List<Row> RowsOf(TableSchema schema) => [.. tables.First(table => table.Schema.Name == schema.Name).Rows];
}
