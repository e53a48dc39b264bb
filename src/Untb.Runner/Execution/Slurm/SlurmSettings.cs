namespace Untb.Runner.Execution.Slurm;

/// <summary>How to use a cluster. None of it can affect results, so none of it is in a spec.</summary>
internal sealed record SlurmSettings
{
    public const int DefaultCpus = 1;
    public const int DefaultMostQueued = 500;
    public const int DefaultJobSeconds = 300;
    public const int DefaultSettleSeconds = 60;

    /// <summary>Options for sbatch, such as `--partition=short`.</summary>
    public IReadOnlyList<string> Requests { get; init; } = [];

    public int Cpus { get; init; } = DefaultCpus;

    /// <summary>The most of our jobs in the queue at once, running or waiting.</summary>
    public int MostQueued { get; init; } = DefaultMostQueued;

    /// <summary>How long a job should run, as far as the steps allow.</summary>
    public int JobSeconds { get; init; } = DefaultJobSeconds;

    /// <summary>How long a file that one node wrote may take to show on another.</summary>
    public int SettleSeconds { get; init; } = DefaultSettleSeconds;

    /// <summary>The command that starts a worker, to which the batch's folder and first task are added.</summary>
    public required IReadOnlyList<string> Worker { get; init; }
}
