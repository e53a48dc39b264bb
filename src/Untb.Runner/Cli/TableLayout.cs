using Untb.Runner.Tables;

namespace Untb.Runner.Cli;

/// <summary>A table as aligned text for people, fitted to a window if there is one. No number is ever broken.</summary>
internal static class TableLayout
{
    private const int Digits = 7;
    private const string Gap = "  ";

    // Longer text is broken between words if that lets the whole table fit.
    private const int NarrowestText = 24;

    /// <summary>A table that is too wide comes in blocks, each led by the columns that tell its rows apart.</summary>
    public static List<string> Rows(Table table, int? width)
    {
        var columns = table.Schema.Columns.Select(column => Strip.Of(table, column)).ToList();
        if (width is not { } room || Across(columns) <= room)
        {
            return Join(columns);
        }

        var narrowed = Narrowed(columns, room);
        if (Across(narrowed) <= room)
        {
            return Join(narrowed);
        }

        var keys = Narrowed(Keys(columns, room), room / 2);
        List<List<Strip>> blocks = [[.. keys]];
        foreach (var column in columns.Skip(keys.Count))
        {
            var fitted = column.Within(room - Across(keys) - Gap.Length);
            if (blocks[^1].Count > keys.Count && Across([.. blocks[^1], fitted]) > room)
            {
                blocks.Add([.. keys]);
            }

            blocks[^1].Add(fitted);
        }

        return [.. blocks.SelectMany(block => Join(block).Prepend("")).Skip(1)];
    }

    /// <summary>A lone row as a line for each value, with its interval beside it.</summary>
    public static List<string> List(Row row, int width)
    {
        var schema = row.Table.Schema;
        var entries = new Table(new TableSchema("list", "", [Column.Text("name", ""), Column.Text("value", "")]));
        HashSet<string> ends = [];
        foreach (var name in schema.Columns.Select(column => column.Name).Where(name => !ends.Contains(name)))
        {
            var interval = "";
            if (schema.BoundsOf(name) is var (low, high))
            {
                ends.UnionWith([low, high]);
                interval = row[low].IsMissing ? "" : $" ({Shown(row, low)} to {Shown(row, high)})";
            }

            entries.Add(name, Shown(row, name) + interval);
        }

        return [.. Rows(entries, width - Gap.Length).Skip(1).Select(line => Gap + line)];
    }

    private static string Shown(Row row, string column) =>
        row[column].IsMissing ? "-" : SafeText.Plain(CellFormat.Show(row, column, Digits));

    private static int Across(List<Strip> columns) => columns.Sum(column => column.Width + Gap.Length) - Gap.Length;

    // The widest text gives way first.
    private static List<Strip> Narrowed(List<Strip> columns, int room)
    {
        var narrowed = columns.ToList();
        foreach (var (index, column) in columns.Index().OrderByDescending(each => each.Item.Width))
        {
            var excess = Math.Max(0, Across(narrowed) - room);
            narrowed[index] = column.Within(Math.Max(NarrowestText, column.Width - excess));
        }

        return narrowed;
    }

    // The fewest leading columns that tell the rows apart, in half the room at most; but always the first.
    private static List<Strip> Keys(List<Strip> columns, int room)
    {
        var count = 1;
        bool TellApart()
        {
            string KeyOf(int row) => string.Join('\0', columns[..count].Select(key => key.Cells[row]));
            return Enumerable.Range(0, columns[0].Cells.Count).CountBy(KeyOf).All(same => same.Value == 1);
        }

        while (count < columns.Count - 1 && !TellApart() && Across(columns[..(count + 1)]) <= room / 2)
        {
            count++;
        }

        return columns[..count];
    }

    private static List<string> Join(List<Strip> columns)
    {
        List<string> lines = [];
        for (var row = 0; row < columns[0].Cells.Count; row++)
        {
            var cells = columns.ConvertAll(column => column.LinesOf(row));
            for (var line = 0; line < cells.Max(cell => cell.Count); line++)
            {
                var parts = columns.Zip(cells, (column, cell) =>
                    Lines.Padded(cell.ElementAtOrDefault(line) ?? "", column.Width, toTheRight: column.IsNumeric)
                );
                lines.Add(string.Join(Gap, parts).TrimEnd());
            }
        }

        return lines;
    }

    // One column, with its heading as the first cell.
    private sealed record Strip(List<string> Cells, bool IsNumeric, int Width)
    {
        public static Strip Of(Table table, Column column)
        {
            List<string> cells = [SafeText.Plain(column.Name), .. table.Rows.Select(row => Shown(row, column.Name))];
            return new Strip(cells, column.Type is ColumnType.Integer or ColumnType.Real, cells.Max(Lines.WidthOf));
        }

        /// <summary>As near to a width as its longest word allows.</summary>
        public Strip Within(int width) =>
            width >= Width
                ? this
                : this with { Width = Cells.SelectMany(cell => Lines.Broken(cell, width)).Max(Lines.WidthOf) };

        public List<string> LinesOf(int row) =>
            Lines.WidthOf(Cells[row]) <= Width ? [Cells[row]] : Lines.Broken(Cells[row], Width);
    }
}
