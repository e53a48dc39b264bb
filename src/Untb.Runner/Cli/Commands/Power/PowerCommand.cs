using System.CommandLine;
using Untb.Runner.Censuses;
using Untb.Runner.Contract;
using Untb.Runner.ParquetFiles;
using Untb.Runner.Reports;
using Untb.Runner.Specs;
using Untb.Runner.Steps.Testing;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Cli.Commands;

/// <summary>
/// `power`: tests a census, and then finds which rivals to neutrality one like it could have revealed.
/// </summary>
internal static class PowerCommand
{
    private const int DefaultReplicates = 100;

    private static readonly Option<string[]> Models = Flags.Many(
        "--models",
        "LIST",
        "Some of pc, hl and if, with commas; all by default."
    );

    private static readonly Option<string[]> Pools = Flags.Many(
        "--pools",
        "LIST",
        "The metacommunities: logseries, even, or by default both."
    );

    private static readonly Option<string[]> Strengths = Flags.Many(
        "--strengths",
        "LIST",
        "The strengths to try, such as 0.1,1 for every model or pc=0.1,1 for one."
    );

    private static readonly Option<int?> Replicates = Flags.Whole(
        "--replicates",
        $"The communities to simulate at each strength; {DefaultReplicates} by default.",
        1,
        Settings.Limits.Replicates
    );

    public static Verb Create() =>
        new(
            "power",
            "Finds which departures from neutrality a pooled census could have revealed, and writes a spec and report.",
            Run,
            [
                Models,
                Pools,
                Strengths,
                Replicates,
                .. CensusFlags.ForTests,
                RunCommand.Out,
                Flags.Cache,
                Flags.Verbose,
                .. CensusFlags.Shared,
            ]
        );

    private static int Run(Invocation invocation)
    {
        var rivals = Rival.Choose(Chosen(invocation, Models, Rival.Names), invocation.Get(Strengths) ?? []);
        var pools = Chosen(invocation, Pools, PowerSpec.AllPools);

        // The census is read from the flags first, so that a mistake is reported at its flag, and nothing is written.
        var names = CensusFlags.TestNames(invocation);
        var tested = names.Select(invocation.Registry.Get<Analysis>).OfType<DatasetAnalysis>();
        if (tested.FirstOrDefault(test => test.ComparesSamples)?.Name is { } joint)
        {
            throw new UserException(
                $"--tests: {joint} compares samples, but `untb power` pools them; for its power, write a spec whose "
                    + "model has sites"
            );
        }

        var options = CensusFlags.TestOptions(invocation);
        var tests = CensusRun.Resolve(invocation, SpecKeys.Tests, names, options, pool: true);
        var census = CensusRun.Of(invocation, tests);
        if (census.ExitCode != ExitCodes.Success)
        {
            return census.ExitCode;
        }

        var output = invocation.Get(RunCommand.Out)!;
        var spec = Compose(invocation, census, rivals, pools);
        var path = StorageException.Guard(output, "--out", () => spec.Write(output, $"{Stem(spec.Census)}-power"));
        var specs = SpecSet.Load([path], invocation.Request);
        var folder = Path.Combine(output, specs.Specs[0].Name);
        var run = invocation.Pipeline.RunOne(specs, new Cache(invocation.Get(Flags.Cache)!), folder);
        Table Stored(string name) => ParquetSource.Read(Path.Combine(folder, $"{name}.parquet"), name);
        if (invocation.Format == TablePrinter.Aligned)
        {
            var ladder = run.IsComplete
                ? PowerLadder.Of(Stored(CalibrationStep.TableName), Stored(PowerStep.TableName), names)
                : null;
            Describe(invocation.Terminal, census, spec, ladder, run, path);
        }
        else
        {
            var answer = census.Headlines.Union(run.Headlines);
            TablePrinter.Print(invocation.Terminal, invocation.Format, Stored(PowerStep.TableName), answer);
            invocation.Terminal.Note($"Wrote {Paths.Shown(path)} and {Paths.Shown(folder)}.");
        }

        return run.IsComplete ? ExitCodes.Success : ExitCodes.StepFailed;
    }

    private static List<string> Chosen(Invocation invocation, Option<string[]> flag, IReadOnlyList<string> known)
    {
        var lists = invocation.Get(flag) ?? [];
        var given = lists.SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries)).ToList();
        if (given.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new UserException($"{flag.Name}: there is no '{unknown}'; {Settings.Spelling.Hint(unknown, known)}");
        }

        return [.. known.Where(name => given.Count == 0 || given.Contains(name))];
    }

    private static PowerSpec Compose(Invocation invocation, CensusRun census, List<Rival> rivals, List<string> pools)
    {
        var file = census.Spec.Censuses[0].File;
        var outcomes = TestOutcome.AllIn(census.Results).ToList();
        if (outcomes.TrueForAll(outcome => outcome.Tested.Count == 0))
        {
            var cause = outcomes is [var first, ..] ? first.WhyUntested(first.Decisions[0]) : "no test gave a p-value";
            throw new UserException(
                $"{Paths.Shown(file.FullPath)}: {cause}, so neutrality cannot be tested and no "
                    + "rival can be tuned to it; check with `untb summary` that the file is read as you meant"
            );
        }

        var cell = census.Spec.Cells[0];
        var isGiven = invocation.Get(CensusFlags.Bootstrap) is not null;
        var tests = cell.Analyses.Where(each => cell.Tests.ContainsKey(each.Step));
        return new PowerSpec
        {
            Census = file.Name,
            Data =
            [
                CensusFlags.Entry(CensusKeys.File.Name, Paths.Relative(invocation.Get(RunCommand.Out)!, file.FullPath)),
                .. CensusFlags.Data(invocation),
            ],
            Rivals = rivals,
            Pools = pools,
            Replicates = invocation.Get(Replicates) ?? DefaultReplicates,
            Tests = [.. tests.Select(each => (each.Step.Name, ForSimulations(each.Step, each.Options, isGiven)))],
            Seed = cell.Seed,
        };
    }

    // The keys that the flags can set, as far as the test has them.
    private static Settings.Options ForSimulations(Analysis test, Settings.Options options, bool isBootstrapGiven)
    {
        var (bootstrap, alpha) = (BootstrapTest.Bootstrap, HypothesisTest.Alpha);
        var kept = options.Without(test.Keys.Select(key => key.Name).Except([bootstrap.Name, alpha.Name]));
        return kept.Has(bootstrap) && !isBootstrapGiven ? kept.With(bootstrap, EnoughToDecide(kept.Get(alpha))) : kept;
    }

    // A simulated community needs only a decision, not a precise p-value: ten replicates beyond the level give that.
    private static int EnoughToDecide(double alpha) =>
        (int)Math.Clamp(Math.Ceiling(10 / alpha), 200, Settings.Limits.Replicates);

    private static string Stem(string file) =>
        Path.GetFileNameWithoutExtension(file.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? file[..^3] : file);

    private static void Describe(
        Terminal terminal,
        CensusRun census,
        PowerSpec spec,
        Table? ladder,
        FinishedRun run,
        string path
    )
    {
        var key = "A row is one way to match the census, and ends with each test's power and its 95% interval.";
        terminal.Paragraphs([.. census.Headlines, run.Manifest.Title, $"{spec.Description} {key}"]);
        terminal.Print();
        if (ladder is null)
        {
            terminal.Print("INCOMPLETE: steps failed, so rows are missing.");
        }
        else
        {
            TablePrinter.Print(terminal, TablePrinter.Aligned, ladder);
        }

        terminal.Print();

        // What each test asks has been said above.
        var said = census.Headlines.ToList();
        terminal.Paragraphs(run.Headlines.Where(text => !said.Exists(above => above.Contains(text))));
        terminal.Print();
        terminal.Print($"Report: {Paths.Shown(Path.Combine(run.Folder, FinishedRun.ReportName))}");
        terminal.Print($"Spec, to edit and pass to `untb run`: {Paths.Shown(path)}");
    }
}
