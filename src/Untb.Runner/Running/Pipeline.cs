using System.Diagnostics;
using Serilog;
using Serilog.Core;
using Untb.Runner.Contract;
using Untb.Runner.Execution;
using Untb.Runner.Planning;
using Untb.Runner.Reports;
using Untb.Runner.Specs;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Running;

/// <summary>
/// The path from checked specs to results. It needs no command line, and every setting has a default.
/// </summary>
internal sealed record Pipeline
{
    public Registry Registry { get; init; } = Registry.BuiltIn;

    public int Jobs { get; init; } = Environment.ProcessorCount;

    /// <summary>The user's consent to a step that runs a script.</summary>
    public bool AllowsCommands { get; init; }

    /// <summary>The names of the steps to compute again although the cache has them.</summary>
    public IReadOnlyList<string> Forced { get; init; } = [];

    /// <summary>Whether each table of a folder of results is written as CSV too.</summary>
    public bool WritesCsv { get; init; }

    /// <summary>What the user is told. A run with a cache also keeps a full log there.</summary>
    public ILogger Log { get; init; } = Logger.None;

    /// <summary>Starts a display of progress, which is disposed when the steps have ended.</summary>
    public Func<Tally, IDisposable?> ShowProgress { get; init; } = _ => null;

    /// <summary>Where steps are computed, if not on this machine.</summary>
    public Func<Cache, ILogger, IExecutor?> Executor { get; init; } = (_, _) => null;

    public CancellationToken Cancellation { get; init; }

    /// <summary>
    /// Writes a folder of results for each spec, and a page that links those of a folder of specs. Specs that read
    /// others' tables run in later rounds.
    /// </summary>
    public RunOutcome Run(SpecSet specs, Cache cache, string output)
    {
        List<RunOutcome> rounds = [RunRound(specs, cache, output)];
        var (round, leftOut) = (specs, specs.LeftOut.ToList());
        List<(string Name, string Reason)> stopped = [];
        while (round.Waiting.Count > 0 && round.Specs.Count > 0)
        {
            round = round.After(rounds[^1].Runs.Where(run => run.IsComplete).Select(run => run.Name));
            leftOut.AddRange(round.LeftOut);
            stopped.AddRange(round.Faulty);
            rounds.AddRange(round.Specs.Count > 0 ? [RunRound(round, cache, output)] : []);
        }

        stopped.AddRange(round.Waiting.Select(spec => (spec.Source.Name, $"It {spec.Reason}, which did not finish.")));
        foreach (var (name, reason) in stopped)
        {
            Log.Error("{Spec:l} did not run. {Reason:l}", name, reason);
        }

        var all = new SpecSet(specs.Sources, [.. rounds.SelectMany(each => each.Specs.Specs)], leftOut);
        var runs = rounds.SelectMany(each => each.Runs).ToList();
        var tallies = rounds.SelectMany(each => each.Tallies).ToList();
        var pages = IndexPage.WriteAll(output, all, runs);
        return new RunOutcome(tallies, rounds.Sum(each => each.Steps), runs, all, pages) { Stopped = stopped };
    }

    /// <summary>Runs a lone spec into a folder of any name.</summary>
    public FinishedRun RunOne(SpecSet specs, Cache cache, string folder)
    {
        var plan = Admit(specs);
        using var log = Open(cache);
        var began = DateTime.UtcNow;
        var tally = Compute(plan, plan.Nodes, cache, log);
        return new ResultsWriter(cache, tally, began, log, Cancellation).Write(plan.Parts[0], folder);
    }

    /// <summary>Computes one share of the steps into the cache, and writes no results.</summary>
    public RunOutcome RunShard(SpecSet specs, Cache cache, Shard shard)
    {
        var plan = Admit(specs);
        using var log = Open(cache);
        var share = shard.Select(plan.Nodes);
        var tally = Compute(plan, share, cache, log);
        foreach (var (node, cause) in tally.Failures)
        {
            log.Error("{Step:l} failed: {Cause:l}", node.ToString(), cause);
        }

        log.Information("A shard writes no tables: copy all shards' caches into one, and run again without --shard");
        foreach (var spec in specs.Waiting)
        {
            log.Information("{Spec:l} is left to that run, since it {Reason:l}", spec.Source.Name, spec.Reason);
        }

        return new RunOutcome([tally], share.Count, [], specs, []);
    }

    /// <summary>Runs a spec without writing any file.</summary>
    public (Results Results, bool IsComplete) RunInMemory(Spec spec)
    {
        RequireConsent(spec);
        var plan = Planner.Compile([spec]);
        var store = new MemoryStore();
        var tally = new Tally(plan.Nodes, Logger.None);
        using (ShowProgress(tally))
        {
            var first = plan.Nodes.Where(node => !RunAnalyses.IsOne(node)).ToList();
            new LocalExecutor(store, Registry, Jobs).Run(first, tally, Cancellation);
            new RunAnalyses(plan, store, Registry, Jobs).Run(plan.Nodes, tally, Cancellation);
        }

        var assembly = new TableAssembly(plan.Parts[0], store, tally.Unfinished);
        foreach (var warning in assembly.Warnings())
        {
            Log.Warning("{Warning:l}", warning);
        }

        foreach (var (node, cause) in tally.Failures)
        {
            Log.Error("{Step:l} failed: {Cause:l}", node.Step.Name, cause);
        }

        var tables = assembly.Names.Select(assembly.Gather).ToDictionary(table => table.Schema.Name);
        var stored = tables.Values.Select(table => new StoredTable(Naming.Publish(table), table.RowCount)).ToList();
        return (spec.ResultsOf(stored, name => tables[name]), tally.Failures.Count == 0);
    }

    /// <param name="spec">A spec that may run a script.</param>
    /// <param name="toRead">How to get at its files, if that needs saying.</param>
    public void RequireConsent(Spec spec, string toRead = "")
    {
        if (!AllowsCommands && spec.Components.FirstOrDefault(each => each.RunsCommands) is { } scripted)
        {
            throw new UserException(
                $"{Paths.Shown(spec.FullPath)}: its step {scripted.Name} runs a script, which can do anything "
                    + $"that you can; read the spec and the script{toRead}, then pass --allow-commands"
            );
        }
    }

    private RunOutcome RunRound(SpecSet specs, Cache cache, string output)
    {
        var plan = Admit(specs);
        foreach (var spec in specs.Specs)
        {
            // Better to learn now than after the work that the results cannot be written.
            var folder = Path.Combine(output, spec.Name);
            Manifest.Read(folder, Paths.Shown(folder));
            StorageException.Guard(folder, "--out", () => Directory.CreateDirectory(folder));
        }

        using var log = Open(cache);
        var began = DateTime.UtcNow;
        var tally = Compute(plan, plan.Nodes, cache, log);
        var writer = new ResultsWriter(cache, tally, began, log, Cancellation) { WritesCsv = WritesCsv };
        var runs = plan.Parts.Select(part => writer.Write(part, Path.Combine(output, part.Spec.Name))).ToList();
        return new RunOutcome([tally], plan.Nodes.Count, runs, specs, []);
    }

    private Plan Admit(SpecSet specs)
    {
        foreach (var spec in specs.Specs)
        {
            RequireConsent(spec);
        }

        Announcement.Make(specs, Log);
        return Planner.Compile(specs.Specs);
    }

    private Logger Open(Cache cache)
    {
        cache.Create();
        return new LoggerConfiguration()
            .MinimumLevel.Debug()
            .WriteTo.Logger(Log)
            .WriteTo.Sink(new LogFile(cache.NewLog()))
            .CreateLogger();
    }

    private Tally Compute(Plan plan, IReadOnlyList<Node> wanted, Cache cache, Logger log)
    {
        var clock = Stopwatch.StartNew();

        // The last go first, so that an interrupted run leaves nothing that was computed from an old input.
        foreach (var node in plan.Nodes.Where(Forcing.Select(plan, Forced).Contains).Reverse())
        {
            cache.Forget(node.Key);
        }

        var history = new RunHistory(cache);
        foreach (var part in plan.Parts)
        {
            history.Record(part);
        }

        var pending = wanted.Where(node => !cache.Has(node.Key)).ToList();
        var damaged = pending.Count(node => File.Exists(cache.PathOf(node.Key)) && !cache.Has(node.Key));
        if (damaged > 0)
        {
            log.Warning("{Steps:l} will be computed again, since the cache is damaged", Plural.Of(damaged, "step"));
        }

        var tally = new Tally(pending, log);
        if (pending.Count > 0)
        {
            log.Information("Computing {Pending:n0} of {All:l}", pending.Count, Plural.Of(wanted.Count, "step"));
            using var progress = ShowProgress(tally);
            var executor = Executor(cache, log) ?? new LocalExecutor(cache, Registry, Jobs);
            executor.Run(pending.FindAll(node => !RunAnalyses.IsOne(node)), tally, Cancellation);
            new RunAnalyses(plan, cache, Registry, Jobs).Run(pending, tally, Cancellation);
        }

        log.Information(
            "{Computed:l} computed, {Cached:n0} cached, in {Seconds:0.0} s",
            Plural.Of(tally.Computed, "step"),
            wanted.Count - pending.Count,
            clock.Elapsed.TotalSeconds
        );
        return tally;
    }
}
