using Untb.Runner.Contract;

namespace Untb.Runner.Reports.Figures;

/// <summary>A plot, drawn: a legend over a grid of panels.</summary>
internal sealed record Figure(string Title, string Caption, List<Tile> Entries, List<Tile> Panels, int Columns)
{
    private const int LegendIndent = 56;

    /// <summary>Whether no row of any table is in it.</summary>
    public bool IsEmpty { get; private init; }

    /// <summary>One file, with the panels in a fixed grid.</summary>
    public string Svg => Whole.ToSvg(Title);

    /// <summary>For a page, where each panel stands alone so that they can wrap on a narrow screen.</summary>
    public string Html =>
        $"<div class=\"legend\">{string.Concat(Entries.Select(entry => entry.ToSvg()))}</div>\n"
        + $"<div class=\"panels{(Panels.Count == 1 ? " lone" : "")}\" style=\"max-width:{Width}px\">"
        + $"{string.Concat(Panels.Select(panel => panel.ToSvg(Title)))}</div>\n";

    private int Width => Columns * Panels[0].Width;

    private Tile Whole => Tile.Flow([Tile.Flow(Entries, Width, LegendIndent), Tile.Flow(Panels, Width)], Width);

    public static Figure Draw(Plot plot)
    {
        var data = new PlotData(plot);
        var (columns, width, height) = data.Panels.Count switch
        {
            _ when plot.HidesAxes => (3, 200, 200),
            1 => (1, 680, 420),
            2 or 4 => (2, 420, 310),
            _ => (3, 330, 270),
        };
        List<Tile> panels = [];
        foreach (var (title, traces) in data.Panels)
        {
            var panel = new Panel(plot, data, title, traces, (width, height));
            var prefix = $"{plot.Name}_{panels.Count}_";
            panels.Add(new Tile(panel.Width, panel.Height, Embeddable(panel.ToSvg(), prefix)));
        }

        var caption = string.Join(' ', data.Notes.Prepend(plot.Caption).OfType<string>());
        var entries = plot.HidesAxes ? [] : Legend.Of(data.Panels.SelectMany(panel => panel.Traces));
        return new Figure(plot.Title, caption, entries, panels, columns) { IsEmpty = data.IsEmpty };
    }

    /// <summary>One file with each figure as a row, under its own title.</summary>
    public static string Stack(string title, IReadOnlyList<Figure> rows)
    {
        var width = rows.Max(row => row.Width);
        IEnumerable<Tile> Headed(Figure row, int index)
        {
            var (text, size) = Panel.Fitted(row.Title, width / 1.15 - 20);
            var font = $"font-size=\"{size}\" font-weight=\"bold\" fill=\"#222\"";
            yield return new Tile(width, 28, $"<text x=\"10\" y=\"20\" {font}>{SafeText.Markup(text)}</text>");
            yield return row.Whole with { Width = width, Body = WithOwnIds(row.Whole.Body, $"row{index}_") };
        }

        return Tile.Flow(rows.SelectMany(Headed), width).ToSvg(title);
    }

    /// <summary>Keeps the clip paths of one drawing apart from those of others on the same page.</summary>
    public static string WithOwnIds(string svg, string prefix) =>
        svg.Replace("<clipPath id=\"", $"<clipPath id=\"{prefix}", StringComparison.Ordinal)
            .Replace("clip-path=\"url(#", $"clip-path=\"url(#{prefix}", StringComparison.Ordinal);

    // OxyPlot numbers its clip paths from 1 in every drawing.
    private static string Embeddable(string svg, string prefix) =>
        WithOwnIds(svg[svg.IndexOf("<svg", StringComparison.Ordinal)..], prefix);
}
