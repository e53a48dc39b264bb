namespace Untb.Models.Inference;

/// <summary>Whether simulated communities had reached equilibrium when they were sampled.</summary>
internal static class Settling
{
    /// <summary>The fewest replicates from which to judge.</summary>
    public const int LeastReplicates = 5;

    // With 30 replicates or more, a settled cell trips this less than once in 5,000 times.
    private const double AlarmSigmas = 4.5;

    /// <summary>Whether the replicates' changes in some quantity are, on average, clearly not 0.</summary>
    public static bool IsStillMoving(IReadOnlyList<double> changes)
    {
        var change = Estimate.Of(changes);

        // A standard error from few replicates is itself uncertain, so they must pass a higher bar.
        var sigmas = AlarmSigmas + 400.0 / Math.Pow(changes.Count, 2);
        return Math.Abs(change.Mean) > sigmas * change.StandardError;
    }
}
