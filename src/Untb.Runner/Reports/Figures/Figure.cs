using System.Text;
using Untb.Runner.Contract;

namespace Untb.Runner.Reports.Figures;

/// <summary>A plot drawn as one SVG: a legend over a grid of panels.</summary>
internal sealed record Figure(string Svg, string Caption)
{
    public static Figure Draw(Plot plot)
    {
        var data = new PlotData(plot);
        var grid = data.Panels.Count switch
        {
            1 => new PanelGrid(Columns: 1, Width: 680, Height: 420),
            2 or 4 => new PanelGrid(Columns: 2, Width: 440, Height: 320),
            _ => new PanelGrid(Columns: 3, Width: 330, Height: 270),
        };
        var width = grid.Columns * grid.Width;
        var body = new StringBuilder();
        var legendHeight = Legend.Draw(body, data.Panels.SelectMany(panel => panel.Traces), width);
        for (var index = 0; index < data.Panels.Count; index++)
        {
            var (title, traces) = data.Panels[index];
            var svg = new Panel(plot, title, traces, data.Categories).ToSvg(grid.Width, grid.Height);
            var left = index % grid.Columns * grid.Width;
            var top = legendHeight + index / grid.Columns * grid.Height;
            body.Append($"<g transform=\"translate({left},{top})\">{Embeddable(svg, $"{plot.Name}_{index}_")}</g>\n");
        }

        var rows = (data.Panels.Count + grid.Columns - 1) / grid.Columns;
        var height = legendHeight + rows * grid.Height;
        var size = $"width=\"{width}\" height=\"{height}\"";
        var view = $"viewBox=\"0 0 {width} {height}\"";
        var document = $"""
            <svg xmlns="http://www.w3.org/2000/svg" {size} {view} role="img" font-family="{Style.Font}">
            <title>{SafeText.Markup(plot.Title)}</title>
            <rect {size} fill="#fff"/>
            {body}</svg>

            """;
        var caption = string.Join(' ', data.Notes.Prepend(plot.Caption).OfType<string>());
        return new Figure(document.ReplaceLineEndings("\n"), caption);
    }

    // OxyPlot numbers its clip paths from 1 in every drawing, and a report holds many, so each gets a prefix.
    private static string Embeddable(string svg, string prefix) =>
        svg[svg.IndexOf("<svg", StringComparison.Ordinal)..]
            .Replace("\"clipPath", $"\"{prefix}", StringComparison.Ordinal)
            .Replace("(#clipPath", $"(#{prefix}", StringComparison.Ordinal);

    // The width and height are those of one panel.
    private sealed record PanelGrid(int Columns, int Width, int Height);
}
