using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Scripts;

/// <summary>Makes one table of what a script printed in its calls.</summary>
internal static class ScriptTable
{
    /// <param name="declared">The table, without columns.</param>
    /// <param name="parts">The rows of each sample or dataset, with the labels that are to lead them.</param>
    /// <param name="output">Where the table goes.</param>
    public static void Write(
        TableSchema declared,
        IReadOnlyList<(IReadOnlyList<Label> Labels, ScriptCsv Csv)> parts,
        Output output
    )
    {
        var names = parts[0].Csv.Names;
        if (parts.FirstOrDefault(part => !part.Csv.Names.SequenceEqual(names)).Csv is { } other)
        {
            throw new UserException(
                $"the script printed the columns {Spelling.List(names)} in one call, and {Spelling.List(other.Names)} "
                    + "in another; print the same each time"
            );
        }

        var labelNames = parts[0].Labels.Select(label => Naming.Plain(label.Column.Name)).ToList();
        var own = Enumerable.Range(0, names.Count).Where(index => !labelNames.Contains(names[index])).ToList();
        var rows = parts.SelectMany(part => part.Csv.Rows).ToList();
        var columns = own.ConvertAll(index => new Column(names[index], TypeOf(rows.Select(row => row[index].Value))));
        var schema = declared with { Columns = columns };
        foreach (var (labels, csv) in parts)
        {
            CheckRepeatedLabels(labels, csv);
            var part = new Output();
            part.Declare(schema);
            foreach (var row in csv.Rows)
            {
                part.Add(schema, [.. own.Zip(columns, (index, column) => Read(row[index], column))]);
            }

            output.Absorb(part, labels);
        }
    }

    // As in R, a column of nothing but NA is boolean, and so gives way to any type that another block finds.
    private static ColumnType TypeOf(IEnumerable<Value> values)
    {
        var types = values.Select(value => value.Type).ToHashSet();
        if (types.Contains(ColumnType.Text))
        {
            return ColumnType.Text;
        }

        return types.Contains(ColumnType.Real) ? ColumnType.Real : ColumnType.Boolean;
    }

    // In a column of text, 007 stays as it was printed.
    private static Value Read(CsvField field, Column column) =>
        column.Type == ColumnType.Text && !field.Value.IsMissing ? field.Text : field.Value;

    // A script may print a label again, which shows whether its rows are in order.
    private static void CheckRepeatedLabels(IReadOnlyList<Label> labels, ScriptCsv csv)
    {
        foreach (var label in labels)
        {
            var name = Naming.Plain(label.Column.Name);
            var index = csv.Names.IndexOf(name);
            if (index >= 0 && csv.Rows.Find(row => !label.Value.Matches(row[index].Text)) is { } stray)
            {
                throw new UserException(
                    $"the script printed {name} '{SafeText.Shortened(stray[index].Text)}' in a row of {name} "
                        + $"'{SafeText.Shortened(label.Value.ToString())}'; keep the order of the samples, or rename "
                        + "the column"
                );
            }
        }
    }
}
