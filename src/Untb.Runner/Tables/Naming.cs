namespace Untb.Runner.Tables;

/// <summary>
/// The rule for a name that two columns want: the user's column keeps it, and ours gains an underscore. Until a table
/// is published, the names of axes and of the runner's own columns carry a prefix, so no step ever meets a clash.
/// </summary>
internal static class Naming
{
    private const char AxisPrefix = '$';
    private const char AddedPrefix = '#';

    /// <summary>The name of a grid axis's column until it is published.</summary>
    public static string OfAxis(string axis) => AxisPrefix + axis;

    /// <summary>The same for a column that the runner adds to a step's own.</summary>
    public static string OfAdded(string column) => AddedPrefix + column;

    /// <summary>A name without its prefix, for sentences and figures.</summary>
    public static string Plain(string name) => name.TrimStart(AxisPrefix, AddedPrefix);

    /// <summary>A table as users get it.</summary>
    public static TableSchema Publish(TableSchema table)
    {
        // DuckDB, Spark and spreadsheets do not tell names apart by case.
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        Dictionary<string, string> names = [];
        foreach (var equals in table.Columns.GroupBy(column => Precedence(column, table)).OrderBy(each => each.Key))
        {
            foreach (var column in equals)
            {
                var name = Plain(column.Name);
                while (taken.Contains(name))
                {
                    name += "_";
                }

                names[column.Name] = name;
            }

            taken.UnionWith(names.Values);
        }

        Column Renamed(Column column) =>
            column with
            {
                Name = names[column.Name],
                DeclaredName = column.Name,
                RefersTo = column.RefersTo is { } other ? names.GetValueOrDefault(other, other) : null,
            };
        return table with { Columns = [.. table.Columns.Select(Renamed)] };
    }

    /// <summary>The same, with its rows.</summary>
    public static Table Publish(Table table) => table.DeclaredAs(Publish(table.Schema));

    // Axes come first, then a plug-in's columns, then those that the runner adds, then a built-in step's.
    private static int Precedence(Column column, TableSchema table) =>
        column.Name.FirstOrDefault() switch
        {
            AxisPrefix => 0,
            AddedPrefix => 2,
            _ => table.IsUsers ? 1 : 3,
        };
}
