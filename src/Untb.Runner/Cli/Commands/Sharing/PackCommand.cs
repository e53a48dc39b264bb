using System.CommandLine;
using Untb.Runner.Reports;
using Untb.Runner.Sharing;
using Untb.Runner.Specs;
using Untb.Runner.Storage;

namespace Untb.Runner.Cli.Commands;

internal static class PackCommand
{
    private static readonly Argument<string> Specs = new("spec") { Description = "A spec file, or a folder of them." };

    private static readonly Option<string> Output = new("--output", "-o")
    {
        HelpName = "FILE",
        Description = "The archive to write, a zip file.",
        Required = true,
    };

    private static readonly Option<bool> AllData = Flags.Switch(
        "--all-data",
        "Also packs the data that the spec names by sha256 and source."
    );

    public static Verb Create() =>
        new(
            "pack",
            "Runs a spec or a folder of them, and writes one archive of it with its data and results.",
            Run,
            [Specs, Output, AllData, Flags.Cache, Flags.Out, .. Flags.ForSpecs, .. Flags.ForComputing]
        );

    private static int Run(Invocation invocation)
    {
        var (path, target) = (invocation.Get(Specs), invocation.Get(Output)!);
        var specs = SpecSet.Load([path], invocation.Request);
        if (Path.Exists(target) && !Archive.IsOurs(target))
        {
            throw new UserException($"{target} is already there and is not an untb archive; choose another name");
        }

        var cache = new Cache(invocation.Get(Flags.Cache)!);
        var outcome = invocation.Pipeline.Run(specs, cache, invocation.Get(Flags.Out)!);
        if (!outcome.IsComplete)
        {
            invocation.Terminal.Fail("Nothing was packed, since the results are incomplete.");
            return ExitCodes.StepFailed;
        }

        var shared = outcome.Specs.Specs.Zip(outcome.Runs, (spec, run) => Share(spec, run, invocation)).ToList();
        RequireNoLeak(shared);

        // The folder's own name is left out, so that the archive unpacks as its results folder.
        string NameOf(FinishedRun run) => Directory.Exists(path) ? run.Name.Split('/', 2)[^1] : "";
        StorageException.Guard(target, "-o", () =>
            Hold(outcome.Runs, invocation, () => Archive.Write(target, [.. outcome.Runs.Select(NameOf).Zip(shared)]))
        );
        Describe(outcome.Runs, shared, target, invocation.Terminal);
        return ExitCodes.Success;
    }

    private static SharedRun Share(Spec spec, FinishedRun run, Invocation invocation)
    {
        if (spec.Resolved.Files.FirstOrDefault(file => file.HasChanged) is { } changed)
        {
            throw new UserException($"{Paths.Shown(changed.FullPath)} changed during the run; pack again");
        }

        var withheld = spec.Resolved.Files.Where(file => file.Source is not null && !invocation.Get(AllData));
        return new SharedRun(spec, run, [.. withheld]);
    }

    // A table that shows withheld data must not be packed as another spec's data.
    private static void RequireNoLeak(List<SharedRun> runs)
    {
        static string Stem(string path) => Path.ChangeExtension(Path.GetFullPath(path), null);
        var hidden = runs.SelectMany(run =>
            run.HiddenTables.Select(name => Stem(Path.Combine(run.Folder, $"{name}.")))
        );
        var packed = runs.SelectMany(run => run.Resolved.Files.Except(run.Withheld));
        if (packed.IntersectBy(hidden, file => Stem(file.FullPath)).FirstOrDefault() is { } leak)
        {
            throw new UserException(
                $"{Paths.Shown(leak.FullPath)} shows data that is withheld, and another spec reads it; "
                    + "name it there by sha256 and source too, or pass --all-data"
            );
        }
    }

    // No other run may replace the results while they are being packed.
    private static void Hold(IReadOnlyList<FinishedRun> runs, Invocation invocation, Action work)
    {
        List<ResultsFolder> held = [];
        try
        {
            foreach (var run in runs.OrderBy(each => each.Folder, StringComparer.Ordinal))
            {
                held.Add(new ResultsFolder(run.Folder, invocation.Cancellation));
                if (Manifest.Read(run.Folder, run.Folder)?.Tables.SequenceEqual(run.Manifest.Tables) != true)
                {
                    throw new UserException(
                        $"another run has just replaced {run.Folder}; pack again with another --out"
                    );
                }
            }

            work();
        }
        finally
        {
            held.ForEach(folder => folder.Dispose());
        }
    }

    private static void Describe(
        IReadOnlyList<FinishedRun> runs,
        List<SharedRun> shared,
        string target,
        Terminal terminal
    )
    {
        var withheld = shared.SelectMany(run => run.Withheld).Select(file => file.Name).Distinct().ToList();
        var hidden = shared.SelectMany(run => run.HiddenTables).ToList();
        if (withheld.Count > 0)
        {
            var tables =
                hidden.Count == 0
                    ? ""
                    : $" and the tables that would show it ({string.Join(", ", hidden.Distinct())}), "
                        + "which verify checks by their hashes";
            terminal.Note(
                $"Left out {string.Join(", ", withheld)}, which the spec names by sha256 and source, "
                    + $"with the figures{tables}. --all-data packs everything."
            );
        }

        foreach (var verdict in runs.SelectMany(run => run.Verdicts).Where(verdict => verdict.Fails))
        {
            terminal.Warn($"expectation failed: {verdict}");
        }

        var packed = Plural.Of(runs.Sum(run => run.Tables.Count) - hidden.Count, "table");
        var specs = runs.Count > 1 ? $" of {runs.Count:n0} specs" : "";
        var plugins = runs.SelectMany(run => run.Manifest.Plugins?.Values ?? []).Distinct().ToList();
        var flags = string.Concat(plugins.Select(plugin => $" --plugin {plugin}"));
        terminal.Print($"Wrote {target} with {packed}{specs}. To rerun it and compare: untb verify {target}{flags}");
        if (plugins.Count > 0)
        {
            terminal.Note($"The archive does not hold {string.Join(" and ", plugins)}: pass that on too.");
        }
    }
}
