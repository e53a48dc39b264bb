using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Sites;

/// <summary>The usual figure of Sloan's model, and the same taxa by their flags.</summary>
internal static class SloanFigures
{
    public static IEnumerable<Exhibit> Of(Results results)
    {
        if (results.Find(SloanTables.Taxa.Name) is not { } taxa)
        {
            yield break;
        }

        var facets = results.VaryingOccasions(taxa);
        var classed = taxa.Where(row => !row["class"].IsMissing);
        if (classed.RowCount > 0)
        {
            var labels = results.LabelsOf(taxa).ToList();
            string KeyOf(Row row) => string.Join('\0', labels.Select(name => row[name]));
            var fits = results.Load(SloanTables.Fit.Name).Rows.ToDictionary(KeyOf);
            var predictions = OneForEach("share", classed, facets);
            var band = new Layer(Mark.Band, predictions, "share", "predicted")
            {
                Low = "predicted_low",
                High = "predicted_high",
                IsMuted = true,
            };
            var curve = new Layer(Mark.Line, predictions, "share", "predicted") { IsMuted = true };
            var points = Points(classed, "share", "class");
            yield return Figure("sloan", "The conventional fit", [band, curve, .. points]) with
            {
                XLabel = "mean relative abundance in the pool",
                PanelNote = taxon => NoteOn(fits[KeyOf(taxon)]),
                Facets = facets,
                Caption = "A point for each taxon, with the fitted curve and its 95% band in grey. Many taxa fall "
                    + "outside the band even when all are neutral.",
            };
        }

        var flagged = taxa.Where(row => !row["flag"].IsMissing);
        if (flagged.RowCount > 0)
        {
            var totals = OneForEach("individuals", flagged, facets);
            var mean = new Layer(Mark.Line, totals, "individuals", "neutral_frequency") { IsMuted = true };
            var points = Points(flagged, "individuals", "flag");
            yield return Figure("sloan_flags", "Against neutral taxa of the same total", [mean, .. points]) with
            {
                XLabel = "individuals in all samples",
                Facets = facets,
                Caption = "The grey line is the mean of simulated neutral taxa. A taxon is flagged above or below it "
                    + "at the 5% level, so up to that share of the common ones are flagged by chance.",
            };
        }
    }

    private static string NoteOn(Row fit) =>
        $"m = {fit["m_hat"].ToString(3)}" + (fit["r_squared"].IsMissing ? "" : $", R² = {fit["r_squared"].Real:0.00}");

    private static Plot Figure(string name, string title, IReadOnlyList<Layer> layers) =>
        new(name, title, layers) { YLabel = "share of samples occupied", LogX = true, YRange = (0, 1) };

    // Taxa that share an x share their prediction too, which is not to be averaged as if it were replicated.
    private static Table OneForEach(string x, Table taxa, IReadOnlyList<string> facets)
    {
        HashSet<(string, double)> seen = [];
        return taxa.Where(row => seen.Add((Prose.Where(row, facets), row[x].Real)));
    }

    // A layer for each class, so that each keeps its colour from figure to figure.
    private static IEnumerable<Layer> Points(Table taxa, string x, string column)
    {
        foreach (var side in new[] { "within", "above", "below" })
        {
            var some = taxa.Where(row => row[column] == side);
            yield return new Layer(Mark.Points, some, x, "frequency") { Label = side };
        }
    }
}
