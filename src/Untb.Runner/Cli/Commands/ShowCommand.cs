using System.CommandLine;
using Untb.Runner.ParquetFiles;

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
                ? [ParquetSource.Read(path, path)]
                : ParquetSource.Groups(() => File.OpenRead(path), path)
        );
        return ExitCodes.Success;
    }
}
