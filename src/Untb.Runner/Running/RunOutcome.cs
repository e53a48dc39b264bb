using Untb.Runner.Execution;
using Untb.Runner.Reports;

namespace Untb.Runner.Running;

/// <summary>How a run of some specs ended.</summary>
/// <param name="Tally">The steps that had to be computed.</param>
/// <param name="Steps">All the steps that were wanted.</param>
/// <param name="Runs">Each spec's results.</param>
/// <param name="IndexPages">The pages that link their reports.</param>
internal sealed record RunOutcome(
    Tally Tally,
    int Steps,
    IReadOnlyList<FinishedRun> Runs,
    IReadOnlyList<string> IndexPages
)
{
    public int Cached => Steps - Tally.Total;

    public bool IsComplete => Tally.Unfinished.Count == 0 && Runs.All(run => run.IsComplete);

    public bool MeetsExpectations => !Runs.Any(run => run.Verdicts.Any(verdict => verdict.Fails));
}
