using Untb.Runner.Tables;
using static Untb.Runner.SafeText;

namespace Untb.Runner.Reports;

/// <summary>
/// The pieces that the report and the index page share. Parameters named html are inserted as they are.
/// </summary>
internal static class Html
{
    public static string Page(string title, IEnumerable<string> html) =>
        $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="generator" content="untb">
            <title>{Markup(title)}</title>
            <style>
            {Resources.Text("report.css")}</style>
            </head>
            <body>
            <h1>{Markup(title)}</h1>
            {string.Join('\n', html.Where(part => part.Length > 0))}
            </body>
            </html>

            """;

    public static string Element(string tag, string? text, string? style = null) =>
        text is null ? "" : $"<{tag}{(style is null ? "" : $" class=\"{style}\"")}>{Markup(text)}</{tag}>";

    public static string Link(string path, string text) =>
        $"<a href=\"{string.Join('/', path.Split('/').Select(Uri.EscapeDataString))}\">{Markup(text)}</a>";

    public static string Grid(IEnumerable<string> headings, IEnumerable<string> htmlRows) =>
        Rows(string.Concat(headings.Select(heading => Element("th", heading))), htmlRows);

    public static string Grid(Table table)
    {
        static string? Style(Column column) => column.Type is ColumnType.Integer or ColumnType.Real ? "number" : null;
        static string Cell(Row row, Column column) =>
            Element("td", CellFormat.Show(row, column.Name, 6), Style(column));
        var columns = table.Schema.Columns;
        return Rows(
            string.Concat(
                columns.Select(column =>
                    $"<th class=\"{Style(column)}\" title=\"{Markup(column.Description)}\">{Markup(column.Name)}</th>"
                )
            ),
            table.Rows.Select(row => string.Concat(columns.Select(column => Cell(row, column))))
        );
    }

    private static string Rows(string htmlHead, IEnumerable<string> htmlRows)
    {
        var body = string.Concat(htmlRows.Select(row => $"<tr>{row}</tr>\n"));
        return $"<div class=\"scroll\"><table>\n<tr>{htmlHead}</tr>\n{body}</table></div>";
    }
}
