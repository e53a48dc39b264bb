using Untb.Runner.Tables;
using static Untb.Runner.Comparing.Block;

namespace Untb.Runner.Comparing;

/// <summary>The tables of old and new values in a comparison's report.</summary>
internal static class ChangeGrids
{
    private const int MostRows = 16;
    private const int MostColumns = 5;

    public static string Heading(Difference difference) =>
        difference.Summary is null ? difference.Column : $"{difference.Column} ({difference.Summary})";

    /// <summary>The main table's differences that there is room for, the most serious and largest first.</summary>
    public static List<Difference> MainRows(TableComparison table)
    {
        var ranked = table
            .Differences.Where(each => !each.IsDetail)
            .OrderBy(each => each.Judgement)
            .ThenByDescending(each => each.Size)
            .ToList();
        var rows = ranked.Select(RowOf).Distinct().Take(MostRows).ToHashSet();
        var columns = ranked.Select(Heading).Distinct().Take(MostColumns).ToHashSet();
        return ranked.FindAll(each => rows.Contains(RowOf(each)) && columns.Contains(Heading(each)));
    }

    public static List<Block> MainTable(TableComparison table, List<Difference> shown)
    {
        var columns = shown.Select(Heading).Distinct().ToList();
        var labels = shown[0].Labels.Select(label => label.Column.Name).ToList();
        var rows = shown.GroupBy(RowOf).ToList();
        Cell[] Line(IEnumerable<Difference> row) =>
            [
                .. row.First().Labels.Select(label => new Cell(SafeText.Shortened(label.Value.ToString(6)))),
                .. columns.Select(heading => Show(row.FirstOrDefault(each => Heading(each) == heading))),
            ];

        var all = table.Differences.Where(each => !each.IsDetail).DistinctBy(RowOf).Count();
        var which = rows.Count < all ? $"{rows.Count} of the {all:n0} rows that differ" : "the rows that differ";
        return
        [
            new Paragraph($"{which}, as old → new.", $"Table {table.Name}:"),
            new Grid([.. labels, .. columns], [.. rows.Select(Line)]),
        ];
    }

    /// <summary>A line for each column, with its largest difference.</summary>
    public static List<Block> Largest(string heading, List<Difference> ranked, int most)
    {
        if (ranked.Count == 0)
        {
            return [];
        }

        var columns = ranked.GroupBy(each => (each.Table, each.Column)).ToList();
        var lines = columns.Take(most).Select(Describe).ToList();
        string[] headings = ["Table", "Column", "Old", "New", "Where", "Why"];
        var used = Enumerable.Range(0, headings.Length).Where(at => lines.Exists(line => line[at] != "")).ToList();
        Cell[] Line(string[] texts) => [.. used.Select(index => new Cell(texts[index]))];

        var part = columns.Count > most ? $"{most} of {columns.Count:n0} columns" : "each column";
        return
        [
            new Paragraph($"the largest difference in {part}.", $"{heading}:"),
            new Grid([.. used.Select(index => headings[index])], [.. lines.Select(Line)]),
        ];
    }

    private static string[] Describe(IEnumerable<Difference> column)
    {
        var (first, others) = (column.First(), column.Count() - 1);
        var (old, now) = first.Shown;
        var more = others > 0 ? $" (and {others:n0} more)" : "";
        var where = SafeText.Shortened(Label.Join(first.Labels), 100) + more;
        return [first.Table, Heading(first), old, now, where.Trim(), first.Reason ?? ""];
    }

    private static string RowOf(Difference difference) =>
        string.Join('\0', difference.Labels.Select(label => label.Value));

    private static Cell Show(Difference? difference)
    {
        if (difference is null)
        {
            return new Cell("");
        }

        var (old, now) = difference.Shown;
        return difference.Judgement switch
        {
            Judgement.Changed => new Cell($"{old} → {now}", IsMarked: true),
            Judgement.Unjudged => new Cell($"{old} → {now} (not judged)"),
            _ => new Cell($"{old} → {now} (within noise)"),
        };
    }
}
