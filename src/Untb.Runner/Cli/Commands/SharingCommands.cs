using System.CommandLine;
using Untb.Runner.Planning;
using Untb.Runner.Reports;
using Untb.Runner.Sharing;
using Untb.Runner.Specs;
using Untb.Runner.Storage;

namespace Untb.Runner.Cli.Commands;

/// <summary>`pack`, `unpack` and `verify`.</summary>
internal static class SharingCommands
{
    private static readonly Argument<string> SpecFile = new("spec") { Description = "A spec file." };
    private static readonly Argument<string> ArchiveFile = new("archive")
    {
        Description = "A file that `untb pack` wrote.",
    };
    private static readonly Argument<string> Folder = new("folder") { Description = "A new or empty folder." };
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
    private static readonly Option<double> Tolerance = new("--tolerance")
    {
        HelpName = "SHARE",
        Description = "The relative difference to accept, as between systems' maths libraries.",
        DefaultValueFactory = _ => 1e-9,
    };

    public static Verb Pack() =>
        new(
            "pack",
            "Runs a spec, and writes one archive of it with its data and results.",
            Pack,
            [SpecFile, Output, AllData, Flags.Cache, RunCommand.Out, .. Flags.ForSpecs, .. Flags.ForComputing]
        );

    public static Verb Unpack() => new("unpack", "Unpacks an archive, and runs nothing.", Unpack, ArchiveFile, Folder);

    public static Verb Verify() =>
        new(
            "verify",
            "Reruns an archive without any cache, and compares every table.",
            Verify,
            [ArchiveFile, Tolerance, Flags.Data, Flags.Plugin, .. Flags.ForComputing, Flags.Format]
        );

    private static int Pack(Invocation invocation)
    {
        var (path, target) = (invocation.Get(SpecFile), invocation.Get(Output)!);
        if (Directory.Exists(path))
        {
            throw new UserException($"{path} is a folder, but an archive holds one spec; name a file");
        }

        var specs = SpecSet.Load([path], invocation.Request);
        if (Path.Exists(target) && !Archive.IsOurs(target))
        {
            throw new UserException($"{target} is already there and is not an untb archive; choose another name");
        }

        var folder = Path.Combine(invocation.Get(RunCommand.Out)!, specs.Specs[0].Name);
        var run = invocation.Pipeline.RunOne(specs, new Cache(invocation.Get(Flags.Cache)!), folder);
        if (!run.IsComplete)
        {
            invocation.Terminal.Fail("Nothing was packed, since the results are incomplete.");
            return ExitCodes.StepFailed;
        }

        if (specs.Specs[0].Resolved.Files.FirstOrDefault(file => file.HasChanged) is { } changed)
        {
            throw new UserException($"{Paths.Shown(changed.FullPath)} changed during the run; pack again");
        }

        var withheld = specs
            .Specs[0]
            .Resolved.Files.Where(file => file.Source is not null && !invocation.Get(AllData))
            .ToList();
        var shared = new SharedRun(specs.Specs[0], run, withheld);
        StorageException.Guard(target, "-o", () =>
        {
            using var held = new ResultsFolder(folder, invocation.Cancellation);
            if (Manifest.Read(folder, folder)?.Tables.SequenceEqual(run.Manifest.Tables) != true)
            {
                throw new UserException($"another run has just replaced {folder}; pack again with another --out");
            }

            Archive.Write(target, folder, specs.Specs[0].Resolved, shared);
        });
        if (withheld.Count > 0)
        {
            var tables =
                shared.HiddenTables.Count == 0
                    ? ""
                    : $" and the tables that would show it ({string.Join(", ", shared.HiddenTables)}), "
                        + "which verify checks by their hashes";
            invocation.Terminal.Note(
                $"Left out {string.Join(", ", withheld.Select(file => file.Name))}, "
                    + "which the spec names by sha256 and source, "
                    + $"with the figures{tables}. --all-data packs everything."
            );
        }

        foreach (var verdict in run.Verdicts.Where(verdict => verdict.Fails))
        {
            invocation.Terminal.Warn($"expectation failed: {verdict}");
        }

        var packed = run.Tables.Count - shared.HiddenTables.Count;
        var plugins = (run.Manifest.Plugins?.Values ?? []).Distinct().ToList();
        var flags = string.Concat(plugins.Select(plugin => $" --plugin {plugin}"));
        invocation.Terminal.Print(
            $"Wrote {target} with {Plural.Of(packed, "table")}. To rerun it and compare: untb verify {target}{flags}"
        );
        if (plugins.Count > 0)
        {
            invocation.Terminal.Note($"The archive does not hold {string.Join(" and ", plugins)}: pass that on too.");
        }

        return ExitCodes.Success;
    }

    private static int Unpack(Invocation invocation)
    {
        var folder = invocation.Get(Folder);
        if (File.Exists(folder) || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any()))
        {
            throw new UserException($"{folder} is not empty; name a new folder");
        }

        var manifest = Archive.Extract(invocation.Get(ArchiveFile), folder);
        if (Archive.Altered(folder, manifest).ToList() is [_, ..] altered)
        {
            invocation.Terminal.Fail(
                $"Unpacked into {folder}, but the manifest has another SHA-256 for "
                    + $"{SafeText.Plain(string.Join(", ", altered))}; "
                    + "the archive was changed after packing, so get it again"
            );
            return ExitCodes.CheckFailed;
        }

        invocation.Terminal.Print(
            $"Unpacked into {folder}: see {FinishedRun.ReportName} and {Manifest.SpecName} there."
        );
        return ExitCodes.Success;
    }

    private static int Verify(Invocation invocation)
    {
        var archive = invocation.Get(ArchiveFile);
        using var scratch = new TemporaryFolder();
        var packed = Archive.Extract(archive, scratch["packed"]);
        Verification.RequirePlugins(packed, invocation.Registry, archive);
        SpecSet specs;
        try
        {
            specs = SpecSet.Load(
                [Path.Combine(scratch["packed"], Manifest.SpecName)],
                invocation.Request with
                {
                    IsConfined = true,
                }
            );
        }
        catch (UserException error)
        {
            throw new UserException(error.Message.Replace(scratch["packed"], archive, StringComparison.Ordinal));
        }

        var run = invocation.Pipeline.RunOne(specs, new Cache(scratch["cache"]), scratch["rerun"]);
        var otherData = run
            .Manifest.Data.Where(file => file.Source is null && packed.Data.All(other => other.Sha256 != file.Sha256))
            .ToList();
        foreach (var file in otherData)
        {
            invocation.Terminal.Fail(
                $"{file.File} is not the file that the packed run used: its SHA-256 differs from the manifest's"
            );
        }

        var verification = new Verification(
            Planner.Compile(specs.Specs).Parts[0],
            (packed, scratch["packed"]),
            (run.Manifest, scratch["rerun"]),
            archive
        );
        foreach (var step in verification.Changed)
        {
            invocation.Terminal.Warn(
                $"step {step} was version {packed.Steps[step]} in {packed.Tool}, "
                    + $"and is now {run.Manifest.Steps[step]}; its results may differ"
            );
        }

        if (verification.Rebuilt is [_, ..] rebuilt)
        {
            invocation.Terminal.Warn(
                $"the plug-in with {Settings.Spelling.List(rebuilt)} is not the build that was packed with, "
                    + "but declares the same version, so its results must agree"
            );
        }

        var table = verification.Compare(invocation.Get(Tolerance));
        TablePrinter.Print(invocation.Terminal, invocation.Format, table);
        var results = table.Rows.Select(row => row["result"].ToString()).ToList();
        var count = results.Count(result => result == Verification.Unchecked);
        if (count > 0)
        {
            invocation.Terminal.Warn(
                $"{count} of {Plural.Of(results.Count, "table")} could not be checked; "
                    + $"for those, verify with {packed.Tool} on {packed.Platform}"
            );
        }

        var agrees =
            otherData.Count == 0
            && !results.Contains(Verification.Different)
            && results.Exists(result => result is "identical" or "close");
        if (!run.IsComplete)
        {
            return ExitCodes.StepFailed;
        }

        return agrees ? ExitCodes.Success : ExitCodes.CheckFailed;
    }
}
