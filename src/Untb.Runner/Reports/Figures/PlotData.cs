using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Reports.Figures;

/// <summary>Sorts a plot's rows into panels and series, and says what it had to leave out.</summary>
internal sealed class PlotData
{
    private const int MostPanels = 12;
    private const int MostSeries = 400;
    private const int MostPoints = 3000;

    // A line loses nothing by thinning, but each marker is a taxon or sample that someone may look for.
    private const int MostMarkers = 50_000;

    private readonly Plot _plot;
    private readonly GroupNames _names;
    private readonly Dictionary<string, Style> _styles = [];
    private readonly Dictionary<Layer, Histogram> _histograms = [];
    private readonly OrderedDictionary<string, int> _categories = [];
    private readonly SortedSet<string> _notes = new(StringComparer.Ordinal);

    public PlotData(Plot plot)
    {
        _plot = plot;
        _names = new GroupNames(plot);
        var layers = plot.Layers.Select(SplitIntoPanels).ToList();
        foreach (var title in TitlesToShow(layers))
        {
            List<Trace> traces = [];
            foreach (var (layer, rows) in layers)
            {
                // A layer without the facets' columns is drawn in every panel.
                traces.AddRange(Traces(layer, rows.Contains(title) ? rows[title] : rows[""]));
            }

            var anyRow = layers.SelectMany(layer => layer.RowsByPanel[title]).Take(1);
            var notes = plot.PanelNote is { } note ? anyRow.Select(note) : [];
            Panels.Add((string.Join(": ", notes.Prepend(title).Where(text => text.Length > 0)), traces));
        }

        var points = Panels.SelectMany(panel => panel.Traces).SelectMany(trace => trace.Points).ToList();
        ZeroX = IsLogX ? Zero.Among([.. points.Select(point => point.X)]) : null;
        var lowerEnds = points.Select(point => point.Low).Where(low => low > 0);
        ZeroY = plot.LogY ? Zero.Among([.. points.Select(point => point.Y), .. lowerEnds]) : null;
        if (IsEmpty)
        {
            _notes.Add("There is nothing to draw.");
        }
    }

    public List<(string Title, IReadOnlyList<Trace> Traces)> Panels { get; } = [];

    /// <summary>The names at x = 0, 1, …, if x is text.</summary>
    public IReadOnlyList<string> Categories => _categories.Keys;

    /// <summary>Where a 0 stands on each log axis, if there is one to show.</summary>
    public Zero? ZeroX { get; }

    public Zero? ZeroY { get; }

    public bool IsEmpty => Panels.TrueForAll(panel => panel.Traces.All(trace => trace.Style.IsReference));

    public IEnumerable<string> Notes => _notes;

    private bool IsLogX => _plot.LogX && _categories.Count == 0;

    private SplitLayer SplitIntoPanels(Layer layer) =>
        new(layer, layer.Table.Rows.ToLookup(row => _names.Of(row, _plot.Facets)));

    private List<string> TitlesToShow(List<SplitLayer> layers)
    {
        var titles = layers
            .SelectMany(layer => layer.RowsByPanel.Select(group => group.Key))
            .Where(title => title.Length > 0)
            .Distinct()
            .DefaultIfEmpty("")
            .ToList();
        if (titles.Count <= MostPanels)
        {
            return titles;
        }

        if (_plot.Ranking is not { } ranking)
        {
            _notes.Add($"Of {titles.Count:n0} panels, the first {MostPanels} are shown.");
            return titles[..MostPanels];
        }

        _notes.Add($"Of {titles.Count:n0} panels, the {MostPanels} {ranking.Description} are shown.");
        Row AnyRowOf(string title) => layers.SelectMany(layer => layer.RowsByPanel[title]).First();
        return [.. titles.OrderBy(title => ranking.Rank(AnyRowOf(title))).Take(MostPanels)];
    }

    private List<Trace> Traces(Layer layer, IEnumerable<Row> rows)
    {
        var groups = rows.GroupBy(row => _names.Of(row, layer.Series)).ToList();
        if (groups.Count > MostSeries)
        {
            _notes.Add($"The first {MostSeries} series are shown.");
        }

        List<Trace> traces = [];
        foreach (var group in groups.Take(MostSeries))
        {
            var points = Points(layer, group);
            if (points.Count > 0)
            {
                var label = LabelOf(layer, group.Key);
                traces.Add(new Trace(layer.Mark, label, StyleOf(layer, group.Key), points));
            }
        }

        return layer.Mark switch
        {
            Mark.Contours or Mark.Rule => traces,
            Mark.Histogram => Binned(layer, traces),
            Mark.Points => traces.ConvertAll(trace => Thinned(WithoutRepeats(trace), MostMarkers)),
            _ => traces.ConvertAll(trace => Thinned(Averaged(trace, layer), MostPoints)),
        };
    }

    private static string LabelOf(Layer layer, string seriesName)
    {
        if (layer.IsMuted || seriesName.Length == 0)
        {
            return layer.Label ?? "";
        }

        return string.IsNullOrEmpty(layer.Label) ? seriesName : $"{layer.Label}, {seriesName}";
    }

    private Style StyleOf(Layer layer, string seriesName)
    {
        if (layer.IsMuted)
        {
            return Style.Muted;
        }

        if (layer.Look == Look.Reference)
        {
            var alike = _plot.Layers.Where(other => other.Look == Look.Reference && other.Mark == layer.Mark);
            return Style.Reference(alike.Select(other => other.Label).Distinct().ToList().IndexOf(layer.Label));
        }

        if (layer.Look == Look.Published)
        {
            var ours = _plot.Layers.TakeWhile(other => !ReferenceEquals(other, layer)).Last();
            return StyleOf(ours, seriesName) with { IsHollow = true };
        }

        // A label looks the same in every panel.
        var label = LabelOf(layer, seriesName);
        _styles.TryAdd(label, Style.Numbered(_styles.Count));
        return _styles[label];
    }

    private List<Trace.Point> Points(Layer layer, IEnumerable<Row> rows)
    {
        var all = rows.Select(row => PointOf(layer, row)).ToList();
        var showsZero = _plot.ShowsZero && layer.Mark is Mark.Points or Mark.LinePoints or Mark.Line or Mark.Rule;
        bool CanDraw(double value, string? column, bool isLog) =>
            column is null || (double.IsFinite(value) && (!isLog || value > 0 || (value == 0 && showsZero)));

        // An infinite estimate has no marker, but its interval can still be drawn up to the edge.
        bool IsAtInfinity(Trace.Point point) =>
            layer.Mark == Mark.Points && double.IsPositiveInfinity(point.Y) && double.IsFinite(point.Low);
        var kept = all.FindAll(point =>
            CanDraw(point.X, layer.X, IsLogX) && (CanDraw(point.Y, layer.Y, _plot.LogY) || IsAtInfinity(point))
        );
        if (layer.Mark != Mark.Band && kept.Exists(point => double.IsPositiveInfinity(point.High)))
        {
            _notes.Add("An arrow marks an interval with no upper end. If it has no point, the estimate is infinite.");
        }
        if (kept.Count < all.Count)
        {
            var isLog = _plot.LogX || _plot.LogY;
            var faults = isLog ? "missing, infinite, or not above 0 on a log axis" : "missing or infinite";
            faults = isLog && showsZero ? "missing, infinite or negative" : faults;
            _notes.Add($"Values that are {faults} are not drawn.");
        }

        return kept;
    }

    private Trace.Point PointOf(Layer layer, Row row) =>
        new(XOf(row, layer.X), Read(row, layer.Y), Read(row, layer.Z ?? layer.Low), Read(row, layer.High));

    private double XOf(Row row, string? column)
    {
        if (column is null || row[column].Type is not (ColumnType.Text or ColumnType.Boolean))
        {
            return Read(row, column);
        }

        _categories.TryAdd(row[column].ToString(), _categories.Count, out var position);
        return position;
    }

    private static double Read(Row row, string? column) => column is null ? double.NaN : row[column].Real;

    // All panels share their bins, so that a few values in one do not become one wide block.
    private List<Trace> Binned(Layer layer, List<Trace> traces)
    {
        if (traces.Count == 0)
        {
            return traces;
        }

        if (!_histograms.TryGetValue(layer, out var histogram))
        {
            var values = Points(layer, layer.Table.Rows).ConvertAll(point => point.X);
            histogram = _histograms[layer] = new Histogram(values, IsLogX, areCategories: _categories.Count > 0);
        }

        return traces.ConvertAll(trace => trace with { Points = histogram.Bars(trace.Points) });
    }

    private Trace Averaged(Trace trace, Layer layer)
    {
        var means = trace.Points.GroupBy(point => point.X).OrderBy(same => same.Key).Select(Mean).ToList();
        if (means.Count == trace.Points.Count)
        {
            return trace with { Points = means };
        }

        if (layer.MixedAxes.Count == 0)
        {
            _notes.Add("Rows that share an x are shown as their mean, with its 95% interval.");
            return trace with { Points = means };
        }

        // The cells of a grid are no random sample, so their mean has no interval.
        var axes = string.Join(" and ", layer.MixedAxes);
        _notes.Add($"Rows that share an x are shown as their mean over {axes}; series or facet would part them.");
        return trace with { Points = means.ConvertAll(point => point with { Low = double.NaN, High = double.NaN }) };
    }

    private static Trace.Point Mean(IGrouping<double, Trace.Point> same)
    {
        var (mean, error) = Estimate.Of(same.Select(point => point.Y));
        return same.Count() == 1 ? same.First() : new(same.Key, mean, mean - 1.96 * error, mean + 1.96 * error);
    }

    // Thousands of rare taxa stand on a few points.
    private static Trace WithoutRepeats(Trace trace) =>
        trace.Points.Count <= MostPoints ? trace : trace with { Points = [.. trace.Points.Distinct()] };

    private Trace Thinned(Trace trace, int most)
    {
        if (trace.Points.Count <= most)
        {
            return trace;
        }

        _notes.Add($"Series are thinned evenly to at most {most:n0} points.");
        var stride = (trace.Points.Count + most - 1) / most;
        return trace with { Points = [.. trace.Points.Where((_, index) => index % stride == 0)] };
    }

    private sealed record SplitLayer(Layer Layer, ILookup<string, Row> RowsByPanel);
}
