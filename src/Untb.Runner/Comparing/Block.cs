using Untb.Runner.Tables;
using static Untb.Runner.Reports.Html;

namespace Untb.Runner.Comparing;

/// <summary>A piece of a comparison's report, which the terminal, Markdown and HTML each show in their way.</summary>
internal abstract record Block
{
    public abstract string Markdown();

    public abstract string Html();

    public sealed record Heading(string Text) : Block
    {
        public override string ToString() => $"== {Text}";

        public override string Markdown() => $"### {SafeText.Markdown(Text)}";

        public override string Html() => Element("h3", Text);
    }

    /// <param name="Text">Plain text.</param>
    /// <param name="Lead">Words in bold before it.</param>
    public sealed record Paragraph(string Text, string Lead = "") : Block
    {
        public override string ToString() => $"{Lead} {Text}".Trim();

        public override string Markdown() =>
            $"{(Lead == "" ? "" : $"**{SafeText.Markdown(Lead)}**")} {SafeText.Markdown(Text)}".Trim();

        public override string Html() => $"<p>{(Lead == "" ? "" : Element("b", Lead))} {SafeText.Markup(Text)}</p>";
    }

    public sealed record Cell(string Text, bool IsMarked = false);

    /// <summary>A table. A marked cell is bold, or in a terminal has a star.</summary>
    public sealed record Grid(IReadOnlyList<string> Headings, IReadOnlyList<IReadOnlyList<Cell>> Rows) : Block
    {
        public Table ToTable()
        {
            var table = new Table(new TableSchema("", "", [.. Headings.Select(name => Column.Text(name, ""))]));
            foreach (var row in Rows)
            {
                table.Add([.. row.Select(cell => (Value)(cell.IsMarked ? $"{cell.Text} *" : cell.Text))]);
            }

            return table;
        }

        public override string Markdown()
        {
            static string Line(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";
            static string Show(Cell cell) =>
                cell.IsMarked ? $"**{SafeText.Markdown(cell.Text)}**" : SafeText.Markdown(cell.Text);
            string[] head = [Line(Headings.Select(SafeText.Markdown)), Line(Headings.Select(_ => "---"))];
            return string.Join('\n', head.Concat(Rows.Select(row => Line(row.Select(Show)))));
        }

        public override string Html()
        {
            static string Show(Cell cell) => Element("td", cell.Text, cell.IsMarked ? "differs" : null);
            return Reports.Html.Grid(Headings, Rows.Select(row => string.Concat(row.Select(Show))));
        }
    }
}
