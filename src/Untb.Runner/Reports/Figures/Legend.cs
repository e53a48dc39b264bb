using System.Text;
using OxyPlot;
using Untb.Runner.Contract;

namespace Untb.Runner.Reports.Figures;

/// <summary>The one legend above a figure's panels, written as SVG.</summary>
internal static class Legend
{
    private const int MostEntries = 14;
    private const int RowHeight = 20;
    private const int LeftMargin = 60;

    /// <summary>Appends an entry for each label, and returns the height that they take.</summary>
    public static int Draw(StringBuilder svg, IEnumerable<Trace> traces, int width)
    {
        var entries = traces.Where(trace => trace.Label.Length > 0).DistinctBy(trace => trace.Label).ToList();
        if (entries.Count is 0 or > MostEntries)
        {
            return 0;
        }

        var x = LeftMargin;
        var y = RowHeight - 4;
        foreach (var trace in entries)
        {
            var label = SafeText.Shortened(trace.Label);
            var length = 48 + (int)TextMeasurer.Width(label, 12);
            if (x + length > width && x > LeftMargin)
            {
                x = LeftMargin;
                y += RowHeight;
            }

            svg.Append($"<g transform=\"translate({x + 12},{y})\" fill=\"{Hex(trace.Style.Colour)}\">{Key(trace)}");
            svg.Append($"<text x=\"17\" y=\"4\" font-size=\"12\" fill=\"#222\">{SafeText.Markup(label)}</text></g>\n");
            x += length;
        }

        return y + RowHeight / 2;
    }

    private static string Key(Trace trace) =>
        trace.Mark switch
        {
            Mark.Bars or Mark.Histogram => Box(opacity: 0.8),
            Mark.Band => Box(opacity: 0.35),
            Mark.Points => Marker(trace.Style.Marker),
            Mark.LinePoints => Line(trace.Style.Colour, trace.Style.Line) + Marker(trace.Style.Marker),
            Mark.Rule => Line(trace.Style.Colour, LineStyle.Dash),
            _ => Line(trace.Style.Colour, trace.Style.Line),
        };

    private static string Box(double opacity) => $"<path d=\"M-10-5h20v10h-20z\" opacity=\"{opacity}\"/>";

    private static string Line(OxyColor colour, LineStyle style)
    {
        var dashes = style switch
        {
            LineStyle.Dash => "6 2",
            LineStyle.Dot => "2 2",
            _ => "none",
        };
        return $"<path d=\"M-12 0H12\" stroke=\"{Hex(colour)}\" stroke-width=\"1.7\" stroke-dasharray=\"{dashes}\"/>";
    }

    private static string Marker(MarkerType marker) =>
        marker switch
        {
            MarkerType.Square => "<path d=\"M-3.4-3.4h6.8v6.8h-6.8z\"/>",
            MarkerType.Triangle => "<path d=\"M0-4.6L4 2.6H-4z\"/>",
            MarkerType.Diamond => "<path d=\"M0-4.8L4.8 0 0 4.8-4.8 0z\"/>",
            _ => "<circle r=\"3.4\"/>",
        };

    private static string Hex(OxyColor colour) => $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}";
}
