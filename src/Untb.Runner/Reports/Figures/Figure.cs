using System.Text;
using OxyPlot;
using Untb.Runner.Contract;

namespace Untb.Runner.Reports.Figures;

/// <summary>A plot drawn as one SVG: a legend over a grid of panels.</summary>
internal sealed record Figure(string Svg, string Caption)
{
    private const int MostInLegend = 14,
        LegendRow = 20;

    public static Figure Draw(Plot plot)
    {
        var data = new PlotData(plot);
        var (columns, width, height) = data.Panels.Count switch
        {
            1 => (1, 680, 420),
            2 or 4 => (2, 440, 320),
            _ => (3, 330, 270),
        };
        var body = new StringBuilder();
        var top = DrawLegend(
            body,
            [
                .. data
                    .Panels.SelectMany(panel => panel.Traces)
                    .Where(trace => trace.Label.Length > 0)
                    .DistinctBy(trace => trace.Label),
            ],
            columns * width
        );
        foreach (var (index, (title, traces)) in data.Panels.Index())
        {
            // OxyPlot numbers its clip paths from 1 in every drawing, and a report holds many.
            var svg = new Panel(plot, title, traces, data.Categories)
                .ToSvg(width, height)
                .Replace("\"clipPath", $"\"{plot.Name}_{index}_", StringComparison.Ordinal)
                .Replace("(#clipPath", $"(#{plot.Name}_{index}_", StringComparison.Ordinal);
            body.Append($"<g transform=\"translate({index % columns * width},{top + index / columns * height})\">")
                .Append(svg.AsSpan(svg.IndexOf("<svg", StringComparison.Ordinal)))
                .Append("</g>\n");
        }

        (width, height) = (columns * width, top + (data.Panels.Count + columns - 1) / columns * height);
        return new Figure(
            $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" font-family="{Style.Font}">
            <title>{SafeText.Markup(plot.Title)}</title>
            <rect width="{width}" height="{height}" fill="#fff"/>
            {body}</svg>

            """.ReplaceLineEndings("\n"),
            string.Join(' ', data.Notes.Prepend(plot.Caption).OfType<string>())
        );
    }

    private static int DrawLegend(StringBuilder svg, List<Trace> entries, int width)
    {
        if (entries.Count is 0 or > MostInLegend)
        {
            return 0;
        }

        int x = 60,
            y = LegendRow - 4;
        foreach (var trace in entries)
        {
            var label = SafeText.Shortened(trace.Label);
            var length = 48 + (int)TextMeasurer.Width(label, 12);
            (x, y) = x + length > width && x > 60 ? (60, y + LegendRow) : (x, y);
            svg.Append($"<g transform=\"translate({x + 12},{y})\" fill=\"{Hex(trace.Style.Colour)}\">{Key(trace)}")
                .Append($"<text x=\"17\" y=\"4\" font-size=\"12\" fill=\"#222\">{SafeText.Markup(label)}</text></g>\n");
            x += length;
        }

        return y + LegendRow / 2;
    }

    private static string Key(Trace trace)
    {
        var dashes = (trace.Mark == Mark.Rule ? LineStyle.Dash : trace.Style.Line) switch
        {
            LineStyle.Dash => "6 2",
            LineStyle.Dot => "2 2",
            _ => "none",
        };
        var line =
            $"<path d=\"M-12 0H12\" stroke=\"{Hex(trace.Style.Colour)}\" stroke-width=\"1.7\" stroke-dasharray=\"{dashes}\"/>";
        var marker = trace.Style.Marker switch
        {
            MarkerType.Square => "<path d=\"M-3.4-3.4h6.8v6.8h-6.8z\"/>",
            MarkerType.Triangle => "<path d=\"M0-4.6L4 2.6H-4z\"/>",
            MarkerType.Diamond => "<path d=\"M0-4.8L4.8 0 0 4.8-4.8 0z\"/>",
            _ => "<circle r=\"3.4\"/>",
        };
        return trace.Mark switch
        {
            Mark.Bars or Mark.Histogram or Mark.Band =>
                $"<path d=\"M-10-5h20v10h-20z\" opacity=\"{(trace.Mark == Mark.Band ? 0.35 : 0.8)}\"/>",
            Mark.Points => marker,
            Mark.LinePoints => line + marker,
            _ => line,
        };
    }

    private static string Hex(OxyColor colour) => $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}";
}
