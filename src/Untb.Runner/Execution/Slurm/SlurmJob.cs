using System.Text.RegularExpressions;

namespace Untb.Runner.Execution.Slurm;

/// <summary>One unfinished task, as squeue lists it.</summary>
/// <param name="Cluster">As sbatch names it; empty for the local one.</param>
/// <param name="Id">The ID of its array.</param>
/// <param name="Partitions">Those that it may run in.</param>
/// <param name="TimeLimit">In Slurm's notation.</param>
/// <param name="Reason">Why it waits, if it does.</param>
/// <param name="Comment">Which of our submissions it came from.</param>
/// <param name="Name">The job's name.</param>
internal sealed partial record SlurmJob(
    string Cluster,
    string Id,
    string[] Partitions,
    string TimeLimit,
    string Reason,
    string Comment,
    string Name
)
{
    public const string Format = "%F|%P|%l|%r|%k|%j";

    /// <summary>
    /// Whether waiting cannot mend the reason (squeue(1), job reason codes). It is that of one partition only.
    /// </summary>
    public bool IsBlocked => LastingReason().IsMatch(Reason);

    public bool AwaitsRepair =>
        Reason.Contains("DOWN", StringComparison.OrdinalIgnoreCase)
        || Reason.StartsWith("ReqNodeNotAvail", StringComparison.Ordinal);

    public static SlurmJob? Parse(string cluster, string line) =>
        line.Trim().Split('|', 6) is [var id, var partitions, var time, var reason, var comment, var name]
            ? new(cluster, id, partitions.Split(','), time, reason, comment, name)
            : null;

    /// <summary>The seconds of [[days-]hours:]minutes:seconds; infinite for anything else.</summary>
    public static double Seconds(string time)
    {
        int[] units = [1, 60, 3600, 86_400];
        return Enumerable
            .Reverse(time.Trim().Split('-', ':'))
            .Zip(units, (part, unit) =>
                int.TryParse(part, out var count) ? (double)count * unit : double.PositiveInfinity
            )
            .Sum();
    }

    [GeneratedRegex(
        @"^(Partition(Config|NodeLimit|TimeLimit)|BadConstraints|Invalid(Account|QOS)"
            + @"|\w*NotAllowed|\w*Max\w*Per(Job|Node)\w*|QOSMin\w+)"
    )]
    private static partial Regex LastingReason();
}
