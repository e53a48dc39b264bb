using System.CommandLine;
using System.Text.RegularExpressions;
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
                Flags.Out,
                Flags.Cache,
                Flags.Verbose,
                .. CensusFlags.Shared,
            ]
        );

    private static int Run(Invocation invocation)
    {
        var rivals = Rival.Choose(Chosen(invocation, Models, Rival.Names), invocation.Get(Strengths) ?? []);
        var pools = Chosen(invocation, Pools, PowerSpec.AllPools);

        if (CensusFlags.HasTime(invocation))
        {
            throw new UserException(
                "--time: `untb power` is for one census, so leave it out and choose one with --where or --columns; "
                    + "for the power of repeated censuses, write a spec whose model has censuses"
            );
        }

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
        var whole = CensusRun.Resolve(invocation, SpecKeys.Tests, names, options, pool: true);
        List<Table> parts = [];
        List<string> answer = [];
        var exitCode = ExitCodes.Success;
        foreach (var group in whole.Cells.Select(cell => cell.Group))
        {
            // Each group is a census of its own, with its own spec and report.
            var tests = group.Count == 0
                ? whole
                : CensusRun.Resolve(invocation, SpecKeys.Tests, names, options, pool: true, group);
            var census = CensusRun.Of(invocation, tests);
            if (census.ExitCode != ExitCodes.Success)
            {
                return census.ExitCode;
            }

            var run = RunOn(invocation, census, Compose(invocation, census, rivals, pools, group), group);
            exitCode = run.IsComplete ? exitCode : ExitCodes.StepFailed;
            parts.Add(Led(Stored(run, PowerStep.TableName), group));
            var lead = group.Count == 0 ? "" : $"{Label.Join(group)}: ";
            answer.AddRange(census.Headlines.Union(run.Headlines).Select(text => lead + text));
        }

        if (invocation.Format != TablePrinter.Aligned)
        {
            var table = new Table(parts[0].Schema);
            parts.ForEach(part => table.Append(part, []));
            TablePrinter.Print(invocation.Terminal, invocation.Format, Naming.Publish(table), answer);
        }

        return exitCode;
    }

    private static FinishedRun RunOn(
        Invocation invocation,
        CensusRun census,
        PowerSpec spec,
        IReadOnlyList<Label> group
    )
    {
        var output = invocation.Get(Flags.Out)!;
        var words = group.Select(label => Regex.Replace($"{label.Value}", @"[^\w+.]+", "-"));
        var name = string.Join('-', [Stem(census.Spec.Censuses[0].File.Name), .. words, "power"]);
        var path = StorageException.Guard(output, "--out", () => spec.Write(output, name));
        var specs = SpecSet.Load([path], invocation.Request);
        var folder = Path.Combine(output, specs.Specs[0].Name);
        var run = invocation.Pipeline.RunOne(specs, new Cache(invocation.Get(Flags.Cache)!), folder);
        if (invocation.Format != TablePrinter.Aligned)
        {
            invocation.Terminal.Note($"Wrote {Paths.Shown(path)} and {Paths.Shown(folder)}.");
            return run;
        }

        var tests = CensusFlags.TestNames(invocation);
        var ladder = run.IsComplete
            ? PowerLadder.Of(Stored(run, CalibrationStep.TableName), Stored(run, PowerStep.TableName), tests)
            : null;
        invocation.Terminal.Print(group.Count == 0 ? [] : ["", $"== {SafeText.Plain(Label.Join(group))} =="]);
        Describe(invocation.Terminal, census, spec, ladder, run, path);
        return run;
    }

    private static Table Stored(FinishedRun run, string name) =>
        ParquetSource.Read(Path.Combine(run.Folder, $"{name}.parquet"), name);

    private static Table Led(Table table, IReadOnlyList<Label> group)
    {
        var led =
            new Table(table.Schema with { Columns = [.. group.Select(at => at.Column), .. table.Schema.Columns] });
        led.Append(table, group);
        return led;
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

    private static PowerSpec Compose(
        Invocation invocation,
        CensusRun census,
        List<Rival> rivals,
        List<string> pools,
        IReadOnlyList<Label> group
    )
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
        SpecNode.Entry PathOf(string key, string path) =>
            CensusFlags.Entry(key, Paths.Relative(invocation.Get(Flags.Out)!, Path.GetFullPath(path)));
        SpecNode.Entry AsSeenFromSpec(SpecNode.Entry entry) =>
            entry.Key == CensusKeys.Metadata.Name ? PathOf(entry.Key, entry.Value.Scalars.First().Text) : entry;
        return new PowerSpec
        {
            Census = group.Count == 0 ? file.Name : $"{file.Name} ({Label.Join(group)})",
            Data =
            [
                PathOf(CensusKeys.File.Name, file.FullPath),
                .. CensusFlags.Data(invocation, group).Select(AsSeenFromSpec),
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
