using System.CommandLine;
using Untb.Runner.Contract;
using Untb.Runner.ParquetFiles;
using Untb.Runner.Tables;

namespace Untb.Runner.Cli.Commands;

internal static class ShowCommand
{
    private static readonly Argument<string> TableFile = new("table") { Description = "A Parquet file." };

    public static Verb Create() => new("show", "Prints a table.", Run, TableFile, Flags.Format);

    private static int Run(Invocation invocation)
    {
        var path = invocation.Get(TableFile);
        if (!File.Exists(path))
        {
            throw new UserException(
                $"{path}: there is no such file; name one table, such as results/NAME/summary.parquet"
            );
        }

        // Aligning needs every row at once.
        TablePrinter.Print(
            invocation.Terminal,
            invocation.Format,
            invocation.Format == TablePrinter.Aligned
                ? [WithRoles(ParquetSource.Read(path, path), Path.GetFileNameWithoutExtension(path))]
                : ParquetSource.Groups(() => File.OpenRead(path), path)
        );
        return ExitCodes.Success;
    }

    // A Parquet file keeps only its columns' names and types, so their roles come from the step that writes it.
    private static Table WithRoles(Table table, string name)
    {
        var tables = Registry.BuiltIn.All.OfType<Step>().SelectMany(step => step.PublishedTables);
        var declared = tables.Select(Naming.Publish).FirstOrDefault(each => each.Name == name);
        Column Declared(Column column) =>
            declared?.Find(column.Name) is { } own && own.Type == column.Type ? own : column;
        return table.DeclaredAs(table.Schema with { Columns = [.. table.Schema.Columns.Select(Declared)] });
    }
}
