using System.CommandLine;
using Serilog;
using Untb.Runner.Execution;
using Untb.Runner.Execution.Slurm;
using Untb.Runner.Storage;

namespace Untb.Runner.Cli;

/// <summary>The flags that choose where steps are computed.</summary>
internal static class ExecutorFlags
{
    public static readonly Option<string> Executor = Flags
        .Text("--executor", "WHERE", "local, or slurm for a cluster that shares the cache folder.", "local")
        .AcceptOnlyFromAmong("local", "slurm");

    public static readonly Option<int?> Settle = Flags.Whole(
        "--slurm-settle-seconds",
        $"How long files may take to show on another node; {SlurmSettings.DefaultSettleSeconds} by default.",
        0,
        3600
    );

    private static readonly Option<int?> Cpus = Flags.Whole(
        "--slurm-cpus",
        $"The CPUs of each job; {SlurmSettings.DefaultCpus} by default.",
        1,
        4096
    );
    private static readonly Option<int?> JobSeconds = Flags.Whole(
        "--slurm-job-seconds",
        $"The length of job to aim for; {SlurmSettings.DefaultJobSeconds} by default.",
        1,
        1_000_000
    );

    private static readonly Option<int?> MostQueued = Flags.Whole(
        "--slurm-max-jobs",
        $"The most jobs to keep queued; {SlurmSettings.DefaultMostQueued} by default, and fewer if Slurm refuses.",
        1,
        1_000_000
    );

    private static readonly (Option<string> Flag, string Sbatch)[] Requests =
    [
        (Flags.Text("--slurm-partition", "NAME", "The partition."), "--partition"),
        (Flags.Text("--slurm-account", "NAME", "The account to charge."), "--account"),
        (Flags.Text("--slurm-time", "LIMIT", "Each job's time limit, as sbatch takes it."), "--time"),
        (Flags.Text("--slurm-memory", "SIZE", "Each job's memory, such as 2G."), "--mem"),
    ];

    public static Option[] All =>
        [Executor, .. Requests.Select(request => request.Flag), Cpus, JobSeconds, MostQueued, Settle];

    /// <summary>What makes the executor that the flags ask for; it gives null for this machine.</summary>
    public static Func<Cache, ILogger, IExecutor?> Choose(Invocation invocation)
    {
        if (invocation.Get(Executor) == "slurm")
        {
            return (cache, log) => CreateSlurm(invocation, cache, log);
        }

        var idle = All.Skip(1).FirstOrDefault(flag => invocation.Parsed.GetResult(flag) is not null);
        if (idle is not null)
        {
            throw new UserException($"{idle.Name} has no effect here; add --executor slurm, or remove it");
        }

        return (_, _) => null;
    }

    private static SlurmExecutor CreateSlurm(Invocation invocation, Cache cache, ILogger log)
    {
        var cpus = invocation.Get(Cpus) ?? SlurmSettings.DefaultCpus;
        var settle = invocation.Get(Settle) ?? SlurmSettings.DefaultSettleSeconds;
        var given = Requests.Where(request => invocation.Get(request.Flag) is not null);
        var plugins = invocation.Plugins.SelectMany(plugin => new[] { Flags.Plugin.Name, plugin });
        string[] worker = ["worker", "--cache", cache.Folder, "--jobs", $"{cpus}", Settle.Name, $"{settle}"];
        var settings = new SlurmSettings
        {
            Requests = [.. given.Select(request => $"{request.Sbatch}={invocation.Get(request.Flag)}")],
            Cpus = cpus,
            JobSeconds = invocation.Get(JobSeconds) ?? SlurmSettings.DefaultJobSeconds,
            MostQueued = invocation.Get(MostQueued) ?? SlurmSettings.DefaultMostQueued,
            SettleSeconds = settle,
            Worker = [.. ThisProgram(), .. worker, .. plugins],
        };
        var local = new LocalExecutor(cache, invocation.Registry, invocation.Jobs);
        return new SlurmExecutor(cache, settings, local, RunName(invocation, cache), log);
    }

    private static string[] ThisProgram()
    {
        var host = Environment.ProcessPath!;
        return Path.GetFileNameWithoutExtension(host) == "dotnet" ? [host, typeof(App).Assembly.Location] : [host];
    }

    // The same command gets the same name, and so finds the jobs that an earlier start left.
    private static string RunName(Invocation invocation, Cache cache)
    {
        var specs = string.Join('\n', invocation.Get(Flags.Specs).Select(Path.GetFullPath));
        var command = $"{cache.Folder}\n{specs}\n{invocation.Request.Variant}\n{invocation.Get(Flags.Shard)}";
        return Hashes.OfText(command)[..12];
    }
}
