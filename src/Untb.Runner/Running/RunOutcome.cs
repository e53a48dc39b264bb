using Untb.Runner.Execution;
using Untb.Runner.Reports;
using Untb.Runner.Specs;

namespace Untb.Runner.Running;

/// <summary>How a run of some specs ended.</summary>
/// <param name="Tallies">The steps that had to be computed, for each round of specs.</param>
/// <param name="Steps">All the steps that were wanted.</param>
/// <param name="Runs">Each spec's results.</param>
/// <param name="Specs">The specs that ran, in the same order, and those that were left out.</param>
/// <param name="IndexPages">The pages that link their reports.</param>
internal sealed record RunOutcome(
    IReadOnlyList<Tally> Tallies,
    int Steps,
    IReadOnlyList<FinishedRun> Runs,
    SpecSet Specs,
    IReadOnlyList<string> IndexPages
)
{
    /// <summary>The specs that could not run on the tables that the others wrote, each with why.</summary>
    public IReadOnlyList<(string Name, string Reason)> Stopped { get; init; } = [];

    public int Computed => Tallies.Sum(tally => tally.Computed);

    public int Failed => Tallies.Sum(tally => tally.Failures.Count);

    public int Cached => Steps - Tallies.Sum(tally => tally.Total);

    public bool IsComplete =>
        Stopped.Count == 0 && Tallies.All(tally => tally.Unfinished.Count == 0) && Runs.All(run => run.IsComplete);

    public bool MeetsExpectations => !Runs.Any(run => run.Verdicts.Any(verdict => verdict.Fails));
}
