using System.Diagnostics;
using Serilog;
using Untb.Runner.Contract;
using Untb.Runner.Execution;
using Untb.Runner.Planning;
using Untb.Runner.Reports;
using Untb.Runner.Specs;
using Untb.Runner.Storage;

namespace Untb.Runner.Cli;

/// <summary>From checked specs to results folders: what `run`, `power`, `pack` and `verify` share.</summary>
internal sealed class Pipeline(Invocation invocation, Cache cache, ILogger log)
{
    private readonly DateTime _began = DateTime.UtcNow;

    /// <summary>Says, before any work, how each census was read, what was left out and what is doubtful.</summary>
    public static void Announce(SpecSet specs, Terminal terminal)
    {
        specs
            .Specs.SelectMany(spec => spec.Censuses)
            .Select(loaded => $"{Paths.Shown(loaded.File.FullPath)}: {loaded.Census.Reading}")
            .Distinct()
            .ToList()
            .ForEach(terminal.Note);
        specs.LeftOut.ToList().ForEach(each => terminal.Warn($"left out {each.Name} for want of data. {each.Reason}"));
        specs.Specs.SelectMany(spec => spec.Warnings).Distinct().ToList().ForEach(terminal.Warn);
    }

    /// <summary>Plans specs that are about to be run, which for a script needs the user's consent.</summary>
    public static Plan Admit(SpecSet specs, Invocation invocation)
    {
        if (
            !invocation.Get(Flags.AllowCommands)
            && specs.Specs.FirstOrDefault(spec => spec.Steps.Any(step => step is ModelStep { RunsCommands: true }))
                is { } scripted
        )
        {
            throw new UserException(
                $"{Paths.Shown(scripted.FullPath)}: its model runs a script, which can do anything that you can; read the spec and the script, then pass --allow-commands"
            );
        }

        Announce(specs, invocation.Terminal);
        return Planner.Compile(specs.Specs);
    }

    /// <summary>Runs a lone spec on this machine, into a folder.</summary>
    public static FinishedRun RunOne(Invocation invocation, SpecSet specs, Cache cache, string folder)
    {
        var plan = Admit(specs, invocation);
        cache.Create();
        using var log = invocation.StartLog(cache);
        var pipeline = new Pipeline(invocation, cache, log);
        return pipeline.Write(plan.Parts[0], pipeline.Compute(plan, plan.Nodes), folder);
    }

    public Tally Compute(Plan plan, IReadOnlyList<Node> wanted, IExecutor? executor = null)
    {
        var start = Stopwatch.GetTimestamp();
        plan.Parts.ToList().ForEach(new RunHistory(cache).Record);
        List<Node> pending = [.. wanted.Where(node => !cache.Has(node.Key))];
        if (pending.Count(node => File.Exists(cache.PathOf(node.Key)) && !cache.Has(node.Key)) is > 0 and var damaged)
        {
            log.Warning("{Count} damaged cache entries will be computed again", damaged);
        }

        var tally = new Tally(pending, log);
        if (pending.Count > 0)
        {
            log.Information("Computing {Pending:n0} of {All:n0} steps", pending.Count, wanted.Count);
            using var progress = new Progress(invocation.Terminal, tally);
            (executor ?? new LocalExecutor(cache, invocation.Registry, invocation.Jobs)).Run(
                pending,
                tally,
                invocation.Cancellation
            );
        }

        log.Information(
            "{Computed:n0} steps computed, {Cached:n0} cached, in {Seconds:0.0} s",
            tally.Computed,
            wanted.Count - pending.Count,
            Stopwatch.GetElapsedTime(start).TotalSeconds
        );
        return tally;
    }

    public FinishedRun Write(Plan.Part part, Tally tally, string folder)
    {
        FinishedRun? run = null;
        StorageException.Guard(folder, "--out", () =>
            run = ResultsWriter.Write(part, cache, tally, folder, _began, invocation.Cancellation)
        );
        if (run!.Replaced is { } other)
        {
            log.Warning(
                "{Folder:l} held the results of another run ({Title:l}, {Created:l}), which these replace; its steps stay in its cache, so rerun it with another --out to have both",
                Paths.Shown(folder),
                SafeText.Shortened($"{other.Title} {other.Arguments}".Trim()),
                other.Created
            );
        }

        run.Manifest.Warnings.Except(part.Spec.Warnings)
            .ToList()
            .ForEach(warning => log.Warning("{Spec:l}: {Warning:l}", run.Name, warning));
        run.Manifest.Failures.ToList().ForEach(failure => log.Error("{Spec:l}: {Failure:l}", run.Name, failure));
        return run;
    }
}
