using Untb.Runner.Contract;
using Untb.Runner.Steps.Testing;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Time;

/// <summary>The figures of `fluctuation`, with a panel for each site.</summary>
internal static class FluctuationFigures
{
    private const int MostTrajectories = 5;

    // The 5% and 95% points of chi-square with one degree of freedom.
    private const double BandLow = 0.00393,
        BandHigh = 3.841;

    // A change of next to nothing would stretch the log axis without telling anything.
    private const double LeastDrawn = 0.01;

    public static IEnumerable<Exhibit> Of(Results results, FluctuationStep step)
    {
        if (results.Find(step.Name) is not { } sites)
        {
            return [];
        }

        var histogram = new Plot(step.Name, "The fluctuation test: the series among neutral replicates", [])
        {
            XLabel = "excess change of the common species",
            Caption = "In standard deviations under drift. The share to the right of the line is excess_p_value.",
        };
        var replicates = TestFigures.AmongReplicates(
            step,
            FluctuationTables.Replicates,
            results,
            FluctuationTables.Excess.Name,
            histogram
        );
        if (results.ForFigures.Find(FluctuationTables.Species.Name) is not { } changes)
        {
            return replicates;
        }

        var facets = results.Varying(sites);
        return [AgainstAbundance(changes, facets), Trajectories(changes, facets), .. replicates];
    }

    private static Plot AgainstAbundance(Table changes, IReadOnlyList<string> facets)
    {
        static double Abundance(Row row) => (row["earlier"].Real + row["later"].Real) / 2;
        static Value Squared(Row row) => Math.Max(LeastDrawn, row["squared_change"].Real);
        var points = changes
            .With(Column.Real("#x", ""), changes.Rows.Select(row => (Value)Abundance(row)))
            .With(Column.Real("#y", ""), changes.Rows.Select(Squared));

        Column[] columns = [Column.Real("#x", ""), Column.Real("#low", ""), Column.Real("#high", "")];
        var band = new Table(new TableSchema("band", "", columns));
        var most = changes.Rows.Max(Abundance);
        foreach (var x in new[] { 0.5, LeastDrawn / BandLow, most }.Where(x => x <= most).Distinct())
        {
            band.Add(x, Math.Max(LeastDrawn, BandLow * x), BandHigh * x);
        }

        Layer[] layers =
        [
            new(Mark.Band, band, "#x", "#x")
            {
                Low = "#low",
                High = "#high",
                IsMuted = true,
            },
            new(Mark.Line, band, "#x", "#x") { IsMuted = true, Label = "drift" },
            new(Mark.Points, points.Where(row => !row["flagged"].IsTrue), "#x", "#y") { Label = "not flagged" },
            new(Mark.Points, points.Where(row => row["flagged"].IsTrue), "#x", "#y") { Label = "flagged" },
        ];
        return new Plot("fluctuation_changes", "Squared change against abundance", layers)
        {
            XLabel = "mean count in two successive censuses",
            YLabel = "squared change, scaled",
            LogX = true,
            LogY = true,
            Facets = facets,
            Caption =
                "A point for each species and interval, scaled so that under drift its mean equals the count (grey "
                + "line), with a band that holds about 90%. Selection or a changing environment lifts the points on "
                + "the right. The smallest changes are drawn at the bottom edge.",
        };
    }

    private static Plot Trajectories(Table changes, IReadOnlyList<string> facets)
    {
        Column[] own = [Column.Text("#species", ""), Column.Real("#when", ""), Column.Real("#share", "")];
        var lines = new Table(new TableSchema("lines", "", [.. facets.Select(f => changes.Schema.Find(f)!), .. own]));

        // The same species in every panel, so that each keeps its colour.
        var chosen = FluctuationWords
            .LeastLikely(changes)
            .Take(MostTrajectories)
            .Select(row => row["species"])
            .ToList();
        foreach (var site in changes.Rows.GroupBy(row => string.Join('\0', facets.Select(name => row[name]))))
        {
            var earlier = site.Select(row => End(row, FluctuationTables.From, "earlier"));
            var later = site.Select(row => End(row, FluctuationTables.To, "later"));
            foreach (var census in earlier.Union(later).GroupBy(end => end.Time))
            {
                var total = census.Sum(end => end.Count);
                foreach (var species in chosen)
                {
                    var share = 100 * census.Where(end => end.Species == species).Sum(end => end.Count) / total;
                    lines.Add([.. facets.Select(name => site.First()[name]), species, census.Key, share]);
                }
            }
        }

        var layer = new Layer(Mark.LinePoints, lines, "#when", "#share") { Series = ["#species"] };
        return new Plot("fluctuation_trajectories", "The species that changed most against drift", [layer])
        {
            XLabel = "time",
            YLabel = "percent of all individuals",
            Facets = facets,
            Caption = "Those with the changes that are least likely under drift, in any interval and site.",
        };
    }

    private static (double Time, Value Species, double Count) End(Row change, string time, string count) =>
        (Moment.From(change[time]).Position, change["species"], change[count].Real);
}
