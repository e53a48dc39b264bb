using System.CommandLine;
using Untb.Runner.Comparing;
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

    private static readonly Option<string> Old = Flags.Text(
        "--baseline",
        "OLD",
        "Also says what changed since these results, as `untb diff` does. It may be the output folder."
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
                Old,
                DiffCommand.FailOnChange,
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
        using var baseline = KeepBaseline(invocation, specs);
        var outcome = shard is null
            ? pipeline.Run(specs, cache, invocation.Get(Flags.Out)!)
            : pipeline.RunShard(specs, cache, shard.Value);

        var comparison = baseline?.AddToReports(outcome.Runs, invocation.Cancellation);
        WriteForCi(invocation, outcome.Runs, [.. outcome.Specs.LeftOut, .. outcome.Stopped], comparison);
        RunPrinter.Print(invocation, outcome, outcome.Specs.LeftOut.Select(each => each.Name), comparison);
        if (!outcome.IsComplete)
        {
            return ExitCodes.StepFailed;
        }

        var failsOnChange = invocation.Get(DiffCommand.FailOnChange) && comparison!.HasChanged;
        return outcome.MeetsExpectations && !failsOnChange ? ExitCodes.Success : ExitCodes.CheckFailed;
    }

    private static Baseline? KeepBaseline(Invocation invocation, SpecSet specs)
    {
        var path = invocation.Get(Old);
        if (path is null && invocation.Get(DiffCommand.FailOnChange))
        {
            throw new UserException("--fail-on-change needs results to compare with; name them with --baseline");
        }

        if (path is not null && invocation.Get(Flags.Shard) is not null)
        {
            throw new UserException("a shard writes no tables to compare; give --baseline to the run without --shard");
        }

        return path is null ? null : Baseline.Keep(path, specs, invocation.Log);
    }

    private static void WriteForCi(
        Invocation invocation,
        IReadOnlyList<FinishedRun> runs,
        List<(string Name, string Reason)> leftOut,
        Comparison? comparison
    )
    {
        if (invocation.Get(JUnit) is { } junit)
        {
            StorageException.Guard(junit, JUnit.Name, () =>
                AtomicFile.WriteText(junit, JUnitReport.Write(runs, leftOut))
            );
        }

        if (invocation.Get(Summary) is { } summary)
        {
            StorageException.Guard(summary, Summary.Name, () =>
            {
                Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(summary))!);
                var text = comparison is null
                    ? MarkdownSummary.Write(runs, leftOut, _ => [])
                    : DiffPrinter.Summary(runs, leftOut, comparison);
                FileLock.AppendText(summary, text, invocation.Cancellation);
            });
        }
    }
}
