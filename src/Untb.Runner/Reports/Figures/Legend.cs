using OxyPlot;
using Untb.Runner.Contract;

namespace Untb.Runner.Reports.Figures;

/// <summary>The entries of the one legend above a figure's panels, each a small SVG.</summary>
internal static class Legend
{
    private const int MostEntries = 14;
    private const int Height = 20;

    /// <summary>One for each label, and for each level of contours; none if they would be too many.</summary>
    public static List<Tile> Of(IEnumerable<Trace> traces)
    {
        var entries = traces
            .SelectMany(trace => trace.Mark == Mark.Contours ? Levels(trace) : [trace])
            .Where(trace => trace.Label.Length > 0)
            .DistinctBy(trace => trace.Label)
            .ToList();
        return entries.Count > MostEntries ? [] : entries.ConvertAll(Entry);
    }

    private static IEnumerable<Trace> Levels(Trace contours) =>
        TracePainter.ContourDepths.Index().Reverse().Select(each =>
            new Trace(
                Mark.Line,
                each.Index == TracePainter.ContourDepths.Count - 1 ? $"{each.Item} below the top" : $"{each.Item}",
                contours.Style with { Colour = TracePainter.ContourShade(contours.Style, each.Index) },
                []
            )
        );

    private static Tile Entry(Trace trace)
    {
        var label = SafeText.Shortened(trace.Label);
        var width = 46 + (int)(1.05 * TextMeasurer.Width(label, 12));
        var colour = Hex(trace.Style.Colour);
        var paint = trace.Style.IsHollow ? $"fill=\"#fff\" stroke=\"{colour}\"" : $"fill=\"{colour}\"";
        var key = $"<g transform=\"translate(14,10)\" {paint}>{Key(trace)}</g>";
        var text = $"<text x=\"31\" y=\"14\" font-size=\"12\" fill=\"#222\">{SafeText.Markup(label)}</text>";
        return new Tile(width, Height, key + text);
    }

    private static string Key(Trace trace) =>
        trace.Mark switch
        {
            Mark.Bars or Mark.Histogram => Box(opacity: 0.8),
            Mark.Band => Box(opacity: 0.35),
            Mark.Points => Marker(trace.Style.Marker),
            Mark.LinePoints => Line(trace.Style.Colour, DashesOf(trace.Style.Line)) + Marker(trace.Style.Marker),
            Mark.Rule => Line(trace.Style.Colour, string.Join(' ', trace.Style.RuleDashes)),
            _ => Line(trace.Style.Colour, DashesOf(trace.Style.Line)),
        };

    private static string Box(double opacity) => $"<path d=\"M-10-5h20v10h-20z\" opacity=\"{opacity}\"/>";

    private static string Line(OxyColor colour, string dashes) =>
        $"<path d=\"M-12 0H12\" stroke=\"{Hex(colour)}\" stroke-width=\"1.7\" stroke-dasharray=\"{dashes}\"/>";

    private static string DashesOf(LineStyle style) =>
        style switch
        {
            LineStyle.Dash => "6 2",
            LineStyle.Dot => "2 2",
            _ => "none",
        };

    private static string Marker(MarkerType marker) =>
        marker switch
        {
            MarkerType.Square => "<path d=\"M-3.4-3.4h6.8v6.8h-6.8z\"/>",
            MarkerType.Triangle => "<path d=\"M0-4.6L4 2.6H-4z\"/>",
            MarkerType.Diamond => "<path d=\"M0-4.8L4.8 0 0 4.8-4.8 0z\"/>",
            MarkerType.Cross => "<path d=\"M-5-5L5 5M-5 5L5-5\" stroke=\"#000\" stroke-width=\"2\"/>",
            MarkerType.Plus => "<path d=\"M-6 0H6M0-6V6\" stroke=\"#000\" stroke-width=\"2\"/>",
            _ => "<circle r=\"3.4\"/>",
        };

    private static string Hex(OxyColor colour) => $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}";
}
