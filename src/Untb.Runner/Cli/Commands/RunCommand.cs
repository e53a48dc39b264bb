using System.CommandLine;
using Untb.Runner.Planning;
using Untb.Runner.Reports;
using Untb.Runner.Specs;
using Untb.Runner.Storage;

namespace Untb.Runner.Cli.Commands;

internal static class RunCommand
{
    private static readonly Option<string> JUnit = Flags.Text(
        "--junit",
        "FILE",
        "Also writes the expectations as JUnit XML."
    );
    private static readonly Option<string> Summary = Flags.Text(
        "--summary",
        "FILE",
        "Also appends a Markdown summary to this file."
    );

    private static readonly Option<bool> Csv = Flags.Switch("--csv", "Also writes each table as CSV.");

    public static Verb Create() =>
        new(
            "run",
            "Computes what the cache lacks, and writes tables, figures and a report.",
            Run,
            [
                Flags.Specs,
                Flags.Out,
                Flags.Cache,
                .. Flags.ForSpecs,
                .. Flags.ForComputing,
                Flags.Format,
                Csv,
                JUnit,
                Summary,
                Flags.Shard,
                Flags.Force,
                .. ExecutorFlags.All,
            ]
        );

    private static int Run(Invocation invocation)
    {
        Shard? shard = invocation.Get(Flags.Shard) is { } share ? Shard.Parse(share) : null;
        var specs = SpecSet.Load(invocation.Get(Flags.Specs), invocation.Request);
        var cache = new Cache(invocation.Get(Flags.Cache)!);
        var pipeline = invocation.Pipeline with
        {
            Executor = ExecutorFlags.Choose(invocation),
            WritesCsv = invocation.Get(Csv),
        };
        var outcome = shard is null
            ? pipeline.Run(specs, cache, invocation.Get(Flags.Out)!)
            : pipeline.RunShard(specs, cache, shard.Value);

        WriteForCi(invocation, outcome.Runs, outcome.Specs);
        RunPrinter.Print(invocation, outcome, outcome.Specs.LeftOut.Select(each => each.Name));
        if (!outcome.IsComplete)
        {
            return ExitCodes.StepFailed;
        }

        return outcome.MeetsExpectations ? ExitCodes.Success : ExitCodes.CheckFailed;
    }

    private static void WriteForCi(Invocation invocation, IReadOnlyList<FinishedRun> runs, SpecSet specs)
    {
        if (invocation.Get(JUnit) is { } junit)
        {
            StorageException.Guard(junit, JUnit.Name, () =>
                AtomicFile.WriteText(junit, JUnitReport.Write(runs, specs.LeftOut))
            );
        }

        if (invocation.Get(Summary) is { } summary)
        {
            StorageException.Guard(summary, Summary.Name, () =>
            {
                Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(summary))!);
                FileLock.AppendText(summary, MarkdownSummary.Write(runs, specs.LeftOut), invocation.Cancellation);
            });
        }
    }
}
