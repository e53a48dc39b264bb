using Serilog;

namespace Untb.Runner.Execution.Slurm;

/// <summary>
/// Keeps a bounded number of our jobs in Slurm's queue until all have left it, and gives up only what cannot start.
/// </summary>
internal sealed class SlurmQueue(SlurmClient slurm, int mostQueued, ILogger log, CancellationToken cancellation)
{
    private const int MostSilentPolls = 30;

    // The scheduler takes a moment to give a new job its real reason.
    private const int PollsToConfirm = 3;

    private readonly int _arrayLimit = SlurmClient.ArrayLimit(cancellation);
    private readonly HashSet<string> _toldReasons = [];
    private int _mostQueued = mostQueued;
    private int _blockedPolls;
    private bool _wasRefused;

    /// <summary>Submits a folder's tasks as there is room, and returns when none of our jobs is left.</summary>
    /// <param name="folder">The batch.</param>
    /// <param name="count">Its tasks; 0 only waits.</param>
    /// <param name="poll">Called after each look at the queue.</param>
    public void Drain(string folder, int count, Action poll)
    {
        var submitted = Fill(folder, 0, count, queued: 0);
        var silences = 0;
        for (var seconds = 0.5; ; seconds = Math.Min(30, seconds * 1.2))
        {
            Pause.For(seconds, cancellation);
            var queue = slurm.Queue(cancellation);
            poll();
            silences = queue is null ? silences + 1 : 0;
            if (silences == MostSilentPolls)
            {
                throw new UserException(
                    "squeue keeps failing; once Slurm answers again, the same command goes on from here"
                );
            }

            if (queue is [] && submitted == count)
            {
                return;
            }

            if (queue is not null)
            {
                Review(queue);
                var before = submitted;
                submitted = Fill(folder, submitted, count, queue.Count);
                seconds = submitted > before ? Math.Max(0.5, seconds / 2) : seconds;
            }
        }
    }

    private int Fill(string folder, int submitted, int count, int queued)
    {
        while (submitted < count && queued < _mostQueued)
        {
            var size = Math.Min(Math.Min(count - submitted, _mostQueued - queued), _arrayLimit);
            cancellation.ThrowIfCancellationRequested();
            if (slurm.Submit(folder, submitted, size, cancellation))
            {
                submitted += size;
                queued += size;
                continue;
            }

            if (!_wasRefused)
            {
                log.Warning("Slurm limits your queued jobs, so ours will be submitted as it has room");
            }

            _wasRefused = true;

            // With none of ours queued, the user's other jobs fill the limit, which says nothing of its size.
            if (queued == 0 && size == 1)
            {
                break;
            }

            _mostQueued = queued + size / 2;
        }

        return submitted;
    }

    private void Review(List<SlurmJob> queue)
    {
        var blocked = queue.Find(job => job.IsBlocked);
        _blockedPolls = blocked is null ? 0 : _blockedPolls + 1;
        if (_blockedPolls == PollsToConfirm && SlurmClient.CanNeverStart(blocked!, cancellation))
        {
            throw new UserException(
                $"Slurm will never start the jobs ({blocked!.Reason}); change the --slurm- options"
            );
        }

        var waiting = _blockedPolls >= PollsToConfirm ? blocked : queue.Find(job => job.AwaitsRepair);
        if (waiting is not null && _toldReasons.Add(waiting.Reason))
        {
            log.Warning("Jobs are waiting, and may yet start: {Reason:l}. Ctrl-C cancels them", waiting.Reason);
        }
    }
}
