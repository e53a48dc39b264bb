using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Specs;
using Untb.Runner.Tables;
using static Untb.Runner.Specs.PlotKeys;

namespace Untb.Runner.Reports;

/// <summary>Turns one entry of `plots` into a figure.</summary>
internal static class SpecPlot
{
    private static readonly TableSchema MarkSchema = new("mark", "", [Column.Real("x", ""), Column.Real("y", "")]);

    public static Plot From(Options options, int number, IReadOnlyList<Options> expectations, Results results)
    {
        var plot = Empty(options, number);
        var own = LayersOf(options, plot, results);
        if (own.Count == 0)
        {
            return plot;
        }

        // The power of two tests must not be averaged into one line.
        var test = own[0].Table.Schema.Columns.FirstOrDefault(each => each.DeclaredName == Identity.Test.Name)?.Name;
        if (results.Varying(own[0].Table).Contains(test) && ColumnsUsed(options).All(use => use.Column != test))
        {
            plot = plot with { Facets = [.. plot.Facets, test!] };
        }
        if (options.Has(Published) && options.Get(Published))
        {
            own = [.. own.SelectMany(layer => PublishedValues.Beside(layer, plot.Facets, expectations))];
            if (!own.Exists(layer => layer.Look == Look.Published))
            {
                plot = plot with { Caption = $"{plot.Caption} This run has no published value to draw.".Trim() };
            }
        }

        var others = (options.Find(Layers) ?? []).SelectMany(layer => LayersOf(layer, plot, results));
        var layers = Labelled([.. own, .. others], plot).Select(layer => WithMixedAxes(layer, plot, results));
        return plot with
        {
            YRange = IsShare(options, own[0].Table) && !plot.LogY && !options.Has(Layers) ? (0, 1) : null,
            Layers = [.. layers, .. (options.Find(Marks) ?? []).Select(MarkOf)],
        };
    }

    private static bool IsShare(Options options, Table table) =>
        options.Find(Y) is [var y] && table.Schema.Find(y)?.Role == ColumnRole.Share;

    // Where there are several, one without a label goes by its column, or by its table if others share the column.
    private static List<Layer> Labelled(List<Layer> layers, Plot plot)
    {
        string NameOf(Layer layer) =>
            layers.Count(other => other.Y == layer.Y) > 1 || layer.Y is null
                ? layer.Table.Schema.Name
                : plot.Display(layer.Y);

        return layers.Count == 1
            ? layers
            : layers.ConvertAll(layer => layer with { Label = layer.Label ?? NameOf(layer) });
    }

    private static Layer WithMixedAxes(Layer layer, Plot plot, Results results)
    {
        string?[] wanted = [layer.X, .. layer.Series, .. plot.Facets];
        var placing = wanted.OfType<string>().Where(layer.Table.Schema.Has).ToList();
        var places = layer.Table.Rows.ToLookup(row => string.Join('\0', placing.Select(name => row[name])));
        bool IsMixed(string axis) => places.Any(rows => rows.DistinctBy(row => row[axis]).Skip(1).Any());

        return layer with { MixedAxes = [.. results.VaryingAxes(layer.Table).Where(IsMixed)] };
    }

    private static Plot Empty(Options options, int number)
    {
        var plot = new Plot($"plot_{number}", "", []) { IsOwn = true, ShowsZero = true };
        plot = plot with { Names = options.Find(Names) ?? plot.Names };
        var x = plot.Display(options.Get(X));
        var ys = string.Join(", ", (options.Find(Y) ?? []).Select(plot.Display));
        return plot with
        {
            Title = options.Find(Title) ?? (ys.Length == 0 ? $"Distribution of {x}" : $"{ys} against {x}"),
            Caption = options.Find(Caption),
            XLabel = options.Find(XLabel) ?? x,
            YLabel = options.Find(YLabel) ?? (ys.Length == 0 ? null : ys),
            LogX = options.Get(XScale) == "log",
            LogY = options.Get(YScale) == "log",
            Facets = options.Find(Facet) ?? [],
            PartOf = options.Find(PartOf),
            Row = options.Has(PlotKeys.Row) ? options.Get(PlotKeys.Row) : 0,
        };
    }

    // A layer for each y; none if the run did not write the columns.
    private static List<Layer> LayersOf(Options options, Plot plot, Results results)
    {
        var name = options.Get(ExpectationKeys.Table);
        var whole = results.RowCount(name) == 0 || options.Get(Kind) == None ? null : results.Load(name);
        if (whole is null || !ColumnsUsed(options).All(use => whole.Schema.Has(use.Column)))
        {
            return [];
        }

        var table = whole.Matching(options.Find(ExpectationKeys.Where));
        var mark = Enum.Parse<Mark>(options.Get(Kind).Replace("-", "", StringComparison.Ordinal), ignoreCase: true);

        var ys = options.Find(Y) ?? [];
        Layer Of(string? y) =>
            new(mark, table, options.Get(X), y)
            {
                Low = options.Find(Low) ?? table.Schema.BoundsOf(y)?.Low,
                High = options.Find(High) ?? table.Schema.BoundsOf(y)?.High,
                Series = options.Find(Series) ?? [],
                Label = ys.Count > 1 ? plot.Display(y!) : options.Find(PlotKeys.Label),
            };

        return [.. ys.DefaultIfEmpty().Select(Of)];
    }

    private static Layer MarkOf(Options mark)
    {
        Value Place(Option<double> key) => mark.Has(key) ? mark.Get(key) : Value.Missing;
        string? ColumnOf(Option<double> key) => mark.Has(key) ? key.Name : null;

        var table = new Table(MarkSchema);
        table.Add(Place(MarkX), Place(MarkY));
        var kind = mark.Has(MarkX) && mark.Has(MarkY) ? Mark.Points : Mark.Rule;
        return new Layer(kind, table, ColumnOf(MarkX), ColumnOf(MarkY))
        {
            Label = mark.Find(PlotKeys.Label),
            Look = Look.Reference,
        };
    }
}
