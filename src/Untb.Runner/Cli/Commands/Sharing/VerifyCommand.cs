using System.CommandLine;
using Untb.Runner.Planning;
using Untb.Runner.Reports;
using Untb.Runner.Sharing;
using Untb.Runner.Specs;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Cli.Commands;

internal static class VerifyCommand
{
    private static readonly Argument<string> Source = new("archive")
    {
        Description = "A file that `untb pack` wrote, a folder of results, or a folder of specs that has been run.",
    };

    private static readonly Option<double> Tolerance = new("--tolerance")
    {
        HelpName = "SHARE",
        Description = "The relative difference to accept, as between systems' maths libraries.",
        DefaultValueFactory = _ => 1e-9,
    };

    public static Verb Create() =>
        new(
            "verify",
            "Reruns an archive or a folder without any cache, and compares every table.",
            Run,
            [Source, Tolerance, Flags.Out, Flags.Data, Flags.Plugin, .. Flags.ForComputing, Flags.Format]
        );

    private static int Run(Invocation invocation)
    {
        var source = invocation.Get(Source);
        using var scratch = new TemporaryFolder();
        var isArchive = !Directory.Exists(source);
        var stored = isArchive ? Archive.Extract(source, scratch["packed"]) : InFolder(source, invocation);
        if (!isArchive)
        {
            invocation.Terminal.Note(
                "This reruns the specs that are stored with the results. For what has changed in yours since, "
                    + "use `untb run --baseline`."
            );
        }

        var request = invocation.Request with { IsConfined = isArchive };

        // All are read before any is run.
        var specs = stored.ConvertAll(run => Load(run, request, invocation, isArchive ? source : null));
        var cache = new Cache(scratch["cache"]);
        List<Table> tables = [];
        var exitCode = ExitCodes.Success;
        foreach (var (index, run) in stored.Index())
        {
            var rerun = invocation.Pipeline.RunOne(specs[index], cache, scratch[$"rerun-{index}"]);
            var (table, agrees) = Compare(run, specs[index], rerun, invocation);
            tables.Add(run.Name.Length == 0 ? table : Named(table, run.Name));
            if (!rerun.IsComplete)
            {
                exitCode = ExitCodes.StepFailed;
            }
            else if (!agrees && exitCode == ExitCodes.Success)
            {
                exitCode = ExitCodes.CheckFailed;
            }
        }

        var all = new Table(tables[0].Schema);
        tables.ForEach(table => all.Append(table, []));
        TablePrinter.Print(invocation.Terminal, invocation.Format, all);
        return exitCode;
    }

    // A folder of specs stands for its results.
    private static List<StoredResults> InFolder(string folder, Invocation invocation)
    {
        var results = Path.Combine(invocation.Get(Flags.Out)!, new DirectoryInfo(folder).Name);
        var runs = new[] { folder, results }.Select(each => StoredResults.In(each, each).FindAll(run => run.HasSpec));
        return runs.FirstOrDefault(found => found.Count > 0)
            ?? throw new UserException(
                $"{folder}: there are no results in it or in {results}; run it first, or name their place with --out"
            );
    }

    private static SpecSet Load(StoredResults run, SpecRequest request, Invocation invocation, string? archive)
    {
        Verification.RequirePlugins(run.Manifest, invocation.Registry, run.Shown);
        try
        {
            var specs = SpecSet.Load([run.SpecPath], request with { IsRerun = true });
            var toRead = archive is null ? "" : $" (`{Shell.Line(["untb", "unpack", archive, "opened"])}` opens them)";
            invocation.Pipeline.RequireConsent(specs.Specs[0], toRead);
            return specs;
        }
        catch (UserException error) when (archive is not null)
        {
            throw new UserException(error.Message.Replace(run.Folder, run.Shown, StringComparison.Ordinal));
        }
    }

    private static (Table Table, bool Agrees) Compare(
        StoredResults run,
        SpecSet specs,
        FinishedRun rerun,
        Invocation invocation
    )
    {
        var (packed, terminal) = (run.Manifest, invocation.Terminal);
        var lead = run.Name.Length == 0 ? "" : $"{SafeText.Plain(run.Name)}: ";
        var otherData = rerun
            .Manifest.Data.Where(file => file.Source is null && packed.Data.All(other => other.Sha256 != file.Sha256))
            .ToList();
        foreach (var file in otherData)
        {
            terminal.Fail(
                $"{lead}{file.File} is not the file that the packed run used: its SHA-256 differs from the manifest's"
            );
        }

        var plan = Planner.Compile(specs.Specs).Parts[0];
        var verification = new Verification(plan, (packed, run.Folder), (rerun.Manifest, rerun.Folder), run.Shown);
        foreach (var step in verification.Changed)
        {
            terminal.Warn(
                $"{lead}step {step} was version {packed.Steps[step]} in {packed.Tool}, "
                    + $"and is now {rerun.Manifest.Steps[step]}; its results may differ"
            );
        }

        if (verification.Rebuilt is [_, ..] rebuilt)
        {
            terminal.Warn(
                $"{lead}the plug-in with {Settings.Spelling.List(rebuilt)} is not the build that was packed with, "
                    + "but declares the same version, so its results must agree"
            );
        }

        var table = verification.Compare(invocation.Get(Tolerance));
        var results = table.Rows.Select(row => row["result"].ToString()).ToList();
        var count = results.Count(result => result == Verification.Unchecked);
        if (count > 0)
        {
            terminal.Warn(
                $"{lead}{count} of {Plural.Of(results.Count, "table")} could not be checked; "
                    + $"for those, verify with {packed.Tool} on {packed.Platform}"
            );
        }

        var isSame =
            !results.Contains(Verification.Different) && results.Exists(each => each is "identical" or "close");
        return (table, isSame && otherData.Count == 0);
    }

    private static Table Named(Table table, string spec)
    {
        var column = Column.Text("spec", "");
        var named = new Table(table.Schema with { Columns = [column, .. table.Schema.Columns] });
        named.Append(table, [new Label(column, spec)]);
        return named;
    }
}
