using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Scripts;

internal static class ScriptWords
{
    private const int MostColumns = 3;

    /// <summary>The range of a script's first columns of numbers. What they mean is not ours to say.</summary>
    public static string? Headline(string name, Results results)
    {
        if (results.Find(name) is not { } table)
        {
            return null;
        }

        var labels = results.LabelsOf(table).ToList();
        var ranges = table
            .Schema.Columns.Where(column => column.Type == ColumnType.Real && !labels.Contains(column.Name))
            .Take(MostColumns)
            .Select(column => $"{column.Name} is {Prose.Range(table, column.Name)}")
            .ToList();
        var lead = $"The script {name} printed {Plural.Of(table.RowCount, "row")}";
        return ranges.Count == 0 ? $"{lead}." : $"{lead}, in which {Prose.List(ranges)}.";
    }
}
