using System.CommandLine;
using Untb.Runner.Planning;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Cli.Commands;

/// <summary>`cache ls`, `verify` and `gc`. They touch only files that are named as the cache names its own.</summary>
internal static class CacheCommands
{
    private const string Damaged = "(damaged)";

    private static readonly Option<bool> DryRun = Flags.Switch(
        "--dry-run",
        "Says what would be removed, and removes nothing."
    );
    private static readonly Option<int?> OlderThan = Flags.Whole(
        "--older-than",
        "Also forgets the runs last made more than N days ago; 0 forgets all.",
        0,
        36_500
    );

    private static readonly TableSchema Listing = new(
        "cache",
        "",
        [Column.Text("step", ""), Column.Integer("entries", ""), Column.Integer("bytes", "")]
    );

    public static Command Create() =>
        new("cache", "Looks after the cache.")
        {
            new Verb("ls", "Lists the entries by step.", List, Flags.Cache, Flags.Format),
            new Verb("verify", "Checks every entry against its hash.", Verify, Flags.Cache, Flags.Format),
            new Verb(
                "gc",
                "Removes damaged entries, and those that no existing spec's latest run used.",
                Collect,
                Flags.Cache,
                DryRun,
                OlderThan,
                Flags.Format
            ),
        };

    private static Cache Open(Invocation invocation) => new(invocation.Get(Flags.Cache)!);

    private static int List(Invocation invocation)
    {
        var cache = Open(invocation);
        Print(invocation, cache, cache.Keys());
        return ExitCodes.Success;
    }

    private static int Verify(Invocation invocation)
    {
        var cache = Open(invocation);
        var keys = cache.Keys().ToList();
        var damaged = keys.FindAll(key => !cache.Has(key));
        Print(invocation, cache, keys);
        foreach (var key in damaged)
        {
            invocation.Terminal.Fail(
                $"{Paths.Shown(cache.PathOf(key))} is damaged; a run that needs it computes it again, "
                    + "and `untb cache gc` removes it"
            );
        }

        invocation.Terminal.Note($"Entries: {keys.Count - damaged.Count:n0} whole, {damaged.Count:n0} damaged.");
        return damaged.Count == 0 ? ExitCodes.Success : ExitCodes.CheckFailed;
    }

    private static int Collect(Invocation invocation)
    {
        var cache = Open(invocation);
        var cutOff = invocation.Get(OlderThan) is { } days ? DateTime.UtcNow.AddDays(-days) : DateTime.MinValue;

        // Listed before the runs are read, since a run records its steps before it computes them.
        var keys = cache.Keys().ToList();
        var history = new RunHistory(cache);
        var runs = history.Files.ToLookup(file =>
            file.LastWriteTimeUtc >= cutOff && history.DeletedSpecOf(file) is null
        );
        foreach (var spec in runs[false].Select(history.DeletedSpecOf).OfType<string>().Distinct())
        {
            invocation.Terminal.Note($"{Paths.Shown(spec)} is no longer there, so its runs do not count.");
        }

        var used = runs[true].SelectMany(RunHistory.Read).Select(step => step.Key).ToHashSet();
        var unused = keys.FindAll(key => !used.Contains(key) || !cache.Has(key));
        Print(invocation, cache, unused);
        if (!invocation.Get(DryRun))
        {
            var abandoned = cache.Unfinished().Where(file => file.LastWriteTimeUtc < DateTime.UtcNow.AddHours(-1));
            var outdated = runs[false].Concat(abandoned).Select(file => file.FullName);
            foreach (var path in outdated.Concat(unused.Select(cache.PathOf)).ToList())
            {
                File.Delete(path);
            }
        }

        invocation.Terminal.Note(
            $"{(invocation.Get(DryRun) ? "Would remove" : "Removed")} {unused.Count:n0} of {keys.Count:n0} "
                + (keys.Count == 1 ? "entry." : "entries.")
        );
        return ExitCodes.Success;
    }

    private static void Print(Invocation invocation, Cache cache, IEnumerable<string> keys)
    {
        var table = new Table(Listing);
        var byStep = keys.GroupBy(key => cache.StepOf(key) ?? Damaged);
        foreach (var step in byStep.OrderBy(step => step.Key, StringComparer.Ordinal))
        {
            table.Add(step.Key, step.Count(), step.Sum(key => new FileInfo(cache.PathOf(key)).Length));
        }

        TablePrinter.Print(invocation.Terminal, invocation.Format, table);
    }
}
