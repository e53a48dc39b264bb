using System.Text;

namespace Untb.Runner.Reports.Figures;

/// <summary>A rectangle of SVG: a panel, an entry of a legend, or several of these put together.</summary>
internal sealed record Tile(int Width, int Height, string Body)
{
    /// <summary>Sets tiles like words on a page, which gets as high as they need.</summary>
    public static Tile Flow(IEnumerable<Tile> tiles, int width, int indent = 0)
    {
        var body = new StringBuilder();
        var left = indent;
        var top = 0;
        var bottom = 0;
        foreach (var tile in tiles)
        {
            if (left > indent && left + tile.Width > width)
            {
                (left, top) = (indent, bottom);
            }

            body.Append($"<g transform=\"translate({left},{top})\">{tile.Body}</g>\n");
            left += tile.Width;
            bottom = Math.Max(bottom, top + tile.Height);
        }

        return new Tile(width, bottom, body.ToString());
    }

    /// <summary>A whole SVG, for a file or a page. The title is for screen readers.</summary>
    public string ToSvg(string? title = null)
    {
        var size = $"width=\"{Width}\" height=\"{Height}\"";
        var view = $"viewBox=\"0 0 {Width} {Height}\" font-family=\"{Style.Font}\"";
        var named = title is null ? ">" : $" role=\"img\">\n<title>{SafeText.Markup(title)}</title>";
        var svg = $"""
            <svg xmlns="http://www.w3.org/2000/svg" {size} {view}{named}
            <rect {size} fill="#fff"/>
            {Body}</svg>

            """;
        return svg.ReplaceLineEndings("\n");
    }
}
