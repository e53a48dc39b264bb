using System.Text.RegularExpressions;

namespace Untb.Runner.Execution.Slurm;

/// <summary>Slurm's own commands, for the jobs of one name. It needs no accounting database.</summary>
internal sealed partial class SlurmClient(string jobName, SlurmSettings settings)
{
    // The script is fixed. Paths and all else reach it as arguments, so none is ever read as shell code.
    private const string Script = "#!/bin/sh\nexec \"$@\"\n",
        ScriptName = "job.sh";
    private const int DefaultArrayLimit = 1001;

    /// <summary>The most tasks in one array.</summary>
    public static int ArrayLimit(CancellationToken cancellation)
    {
        var configuration = Run("scontrol", ["show", "config"], cancellation).Output;
        return Math.Max(
            1,
            ArraySetting()
                .Matches(configuration)
                .Select(match => int.Parse(match.Groups[1].Value))
                .DefaultIfEmpty(DefaultArrayLimit)
                .Min()
        );
    }

    /// <summary>Submits the tasks from <paramref name="first"/> of a batch's folder as one array.</summary>
    public void Submit(string folder, int first, int count)
    {
        File.WriteAllText(Path.Combine(folder, ScriptName), Script);

        // Slurm expands % anywhere in a log's path, and drops backslashes from it (sbatch(1), filename pattern).
        var log = folder.Contains('\\')
            ? "/dev/null"
            : $"{folder.Replace("%", "%%", StringComparison.Ordinal)}/%A_%a.log";
        string[] arguments =
        [
            $"--job-name={jobName}",
            $"--chdir={folder}",
            $"--output={log}",
            "--no-requeue",
            "--nodes=1",
            "--ntasks=1",
            $"--cpus-per-task={settings.Cpus}",
            .. settings.Requests,
            $"--array=0-{count - 1}",
            Path.Combine(folder, ScriptName),
            .. settings.Worker,
            folder,
            $"{first}",
        ];

        // Slurm queues some requests that no node can ever meet, but owns up to them in a trial. Neither call is
        // interrupted, so that no job is left unknown.
        foreach (var mode in new[] { "--test-only", "--parsable" })
        {
            if (Run("sbatch", [mode, .. arguments], CancellationToken.None) is { ExitCode: not 0, Errors: var errors })
            {
                throw new UserException(
                    $"Slurm cannot schedule the jobs: {SafeText.Plain(errors.Trim())}; change the --slurm- options"
                );
            }
        }
    }

    /// <summary>The reason column of each of our unfinished jobs, in one query; null if Slurm did not answer.</summary>
    public List<string>? Queue(CancellationToken cancellation)
    {
        var (code, output, _) = Run(
            "squeue",
            ["--noheader", "--all", "--states=PD,CF,R,S,ST,CG", .. Ours, "--format=%T %r"],
            cancellation
        );
        return code == 0 ? [.. output.Split('\n', StringSplitOptions.RemoveEmptyEntries)] : null;
    }

    public void CancelAll() => Run("scancel", Ours, CancellationToken.None);

    /// <summary>Whether a job waits for a reason that waiting cannot mend (squeue(1), job reason codes).</summary>
    public static bool IsHopeless(string job) => HopelessReason().IsMatch(job);

    private string[] Ours => [$"--name={jobName}", $"--user={Environment.UserName}"];

    private static (int ExitCode, string Output, string Errors) Run(
        string program,
        string[] arguments,
        CancellationToken cancellation
    ) => new ChildProcess(program, arguments) { TimeLimit = TimeSpan.FromMinutes(5) }.Run(cancellation);

    [GeneratedRegex(@"(?:MaxArraySize\s*=\s*|max_array_tasks=)(\d{1,9})")]
    private static partial Regex ArraySetting();

    [GeneratedRegex(
        @"^PENDING (Partition(Config|NodeLimit|TimeLimit)|BadConstraints|Invalid(Account|QOS)|\w*NotAllowed|\w*Max\w*Per(Job|Node)\w*|QOSMin\w+)"
    )]
    private static partial Regex HopelessReason();
}
