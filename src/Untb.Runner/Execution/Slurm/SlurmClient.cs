using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Untb.Runner.Execution.Slurm;

/// <summary>
/// Slurm's own commands. Our jobs are those whose IDs sbatch gave, and those of our name that an earlier start left.
/// It needs no accounting database.
/// </summary>
internal sealed partial class SlurmClient(string jobName, SlurmSettings settings)
{
    // The script is fixed. Paths and all else reach it as arguments, so none is ever read as shell code.
    private const string Script = "#!/bin/sh\nexec \"$@\"\n";
    private const string ScriptName = "job.sh";
    private const int DefaultArrayLimit = 1001;
    private const int MostRetries = 8;

    // An interruption reads it from another thread.
    private readonly ConcurrentDictionary<(string Cluster, string Id), bool> _ids = [];

    // Those that sbatch may choose from, or else the local one.
    private static string[] Candidates =>
        (
            Environment.GetEnvironmentVariable("SBATCH_CLUSTERS")
            ?? Environment.GetEnvironmentVariable("SLURM_CLUSTERS")
            ?? ""
        ).Split(',');

    /// <summary>The most tasks in one array.</summary>
    public static int ArrayLimit(CancellationToken cancellation)
    {
        var limits = Candidates
            .SelectMany(cluster =>
                ArraySetting().Matches(Run("scontrol", cluster, ["show", "config"], cancellation).Output)
            )
            .Select(match => int.Parse(match.Groups[1].Value));
        return Math.Max(1, limits.DefaultIfEmpty(DefaultArrayLimit).Min());
    }

    /// <summary>
    /// Whether no partition will ever start the job. Of several, only their time limits can show that.
    /// </summary>
    public static bool CanNeverStart(SlurmJob job, CancellationToken cancellation)
    {
        bool IsTooShort(string partition) =>
            Run("sinfo", job.Cluster, ["--noheader", $"--partition={partition}", "--format=%l"], cancellation)
                is { ExitCode: 0, Output: var limit }
            && SlurmJob.Seconds(limit) < SlurmJob.Seconds(job.TimeLimit);

        return job.IsBlocked && (job.Partitions.Length == 1 || job.Partitions.All(IsTooShort));
    }

    /// <summary>Submits the tasks from <paramref name="first"/> of a batch's folder as one array.</summary>
    /// <returns>False if the site allows no more queued jobs for now.</returns>
    public bool Submit(string folder, int first, int count, CancellationToken cancellation)
    {
        var script = Path.Combine(folder, ScriptName);
        File.WriteAllText(script, Script);
        var comment = $"{Path.GetFileName(folder)}-{first}";

        // Slurm expands % anywhere in a log's path, and drops backslashes from it (sbatch(1), filename pattern).
        var log = folder.Contains('\\')
            ? "/dev/null"
            : $"{folder.Replace("%", "%%", StringComparison.Ordinal)}/%A_%a.log";
        string[] arguments =
        [
            "--parsable",
            $"--job-name={jobName}",
            $"--comment={comment}",
            $"--chdir={folder}",
            $"--output={log}",
            "--no-requeue",
            "--nodes=1",
            "--ntasks=1",
            $"--cpus-per-task={settings.Cpus}",
            .. settings.Requests,
            $"--array=0-{count - 1}",
            script,
            .. settings.Worker,
            folder,
            $"{first}",
        ];
        for (var retries = 0; ; retries++)
        {
            // It is never interrupted, so that no job is left unknown.
            var (code, output, errors) = Run("sbatch", "", arguments, CancellationToken.None);
            if (code == 0)
            {
                Remember(output);
                return true;
            }

            if (QueueIsFull().IsMatch(errors))
            {
                return false;
            }

            if (!Passing().IsMatch(errors) || retries == MostRetries)
            {
                var wayOut =
                    retries == MostRetries
                        ? "once it answers again, the same command goes on from here"
                        : "change the --slurm- options";
                throw new UserException($"Slurm did not take the jobs: {SafeText.Plain(errors.Trim())}; {wayOut}");
            }

            // A request whose answer was lost may have been accepted all the same.
            Pause.For(Math.Pow(2, retries), cancellation);
            if (Queue(cancellation)?.Exists(job => job.Comment == comment) == true)
            {
                return true;
            }
        }
    }

    /// <summary>Our unfinished tasks, in one query to each cluster; null if one did not answer.</summary>
    public List<SlurmJob>? Queue(CancellationToken cancellation)
    {
        string[] arguments =
        [
            "--noheader",
            "--all",
            "--array",
            "--states=PD,CF,R,S,ST,CG",
            $"--user={Environment.UserName}",
            $"--format={SlurmJob.Format}",
        ];
        List<SlurmJob> jobs = [];
        foreach (var cluster in Clusters())
        {
            if (Run("squeue", cluster, arguments, cancellation) is not { ExitCode: 0, Output: var output })
            {
                return null;
            }

            var listed = output.Split('\n').Select(line => SlurmJob.Parse(cluster, line)).OfType<SlurmJob>();
            jobs.AddRange(listed.Where(job => job.Name == jobName || _ids.ContainsKey((cluster, job.Id))));
        }

        return jobs;
    }

    public void CancelAll()
    {
        foreach (var cluster in Clusters())
        {
            Run("scancel", cluster, [$"--name={jobName}", $"--user={Environment.UserName}"], CancellationToken.None);
            if (_ids.Keys.Where(job => job.Cluster == cluster).Select(job => job.Id).ToArray() is [_, ..] ids)
            {
                Run("scancel", cluster, ["--quiet", .. ids], CancellationToken.None);
            }
        }
    }

    // A user's defaults for these commands would hide our jobs, or make sbatch and scancel wait.
    private static bool IsHidden(string variable) =>
        variable is "SBATCH_WAIT" || variable.Split('_')[0] is "SQUEUE" or "SCANCEL" or "SINFO";

    private static (int ExitCode, string Output, string Errors) Run(
        string program,
        string cluster,
        string[] arguments,
        CancellationToken cancellation
    ) =>
        new ChildProcess(program, cluster.Length == 0 ? arguments : [$"--clusters={cluster}", .. arguments])
        {
            TimeLimit = TimeSpan.FromMinutes(5),
            HidesVariable = IsHidden,
        }.Run(cancellation);

    private List<string> Clusters() => [.. Candidates.Union(_ids.Keys.Select(job => job.Cluster))];

    private void Remember(string output)
    {
        if (Accepted().Match(output) is { Success: true, Groups: var parts })
        {
            _ids[(parts["cluster"].Value, parts["id"].Value)] = true;
        }
    }

    [GeneratedRegex(@"(?:MaxArraySize\s*=\s*|max_array_tasks=)(\d{1,9})")]
    private static partial Regex ArraySetting();

    [GeneratedRegex(@"(?m)^(?<id>\d+)(;(?<cluster>\S+))?\s*$")]
    private static partial Regex Accepted();

    [GeneratedRegex("(Max|Grp)Submit|Resource temporarily unavailable|temporarily unable to accept")]
    private static partial Regex QueueIsFull();

    [GeneratedRegex(
        "(?i)timed out|Unable to contact slurm controller|Zero Bytes were|connection (refused|failure)|in standby mode"
    )]
    private static partial Regex Passing();
}
