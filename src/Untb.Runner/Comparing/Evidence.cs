using Untb.Models.Inference;

namespace Untb.Runner.Comparing;

/// <summary>What is known of a difference, before the number of comparisons is allowed for.</summary>
/// <param name="PValue">The chance of one so large by Monte Carlo error alone; NaN if there is no telling.</param>
/// <param name="LeastPValue">The smallest that so few replicates could have given.</param>
internal sealed record Evidence(double PValue, double LeastPValue = 0)
{
    public const string Overstated = "beyond its own error, but a calibration or subsample adds more";

    public static readonly Evidence Exact = new(0) { IsExact = true };

    public static readonly Evidence None = new(double.NaN);

    /// <summary>Whether no chance is involved.</summary>
    public bool IsExact { get; private init; }

    /// <summary>Whether there is more Monte Carlo error than the p-value allows for.</summary>
    public bool IsOverstated { get; init; }

    public bool IsTest => !IsExact && !double.IsNaN(PValue);

    public static Evidence OfCounts(int successes, int trials, int otherSuccesses, int otherTrials) =>
        new(
            TwoSampleTests.Fisher(successes, trials, otherSuccesses, otherTrials),
            TwoSampleTests.LeastPValue(trials, otherTrials)
        );

    public static Evidence OfSamples(IReadOnlyList<double> old, IReadOnlyList<double> now) =>
        new(TwoSampleTests.KolmogorovSmirnov(old, now), TwoSampleTests.LeastPValue(old.Count, now.Count));

    /// <summary>The judgement at one comparison's level, and the reason if there can be none.</summary>
    public (Judgement Judgement, string? Reason) At(double level)
    {
        if (IsExact)
        {
            return (Judgement.Changed, null);
        }

        if (!IsTest)
        {
            return (Judgement.Unjudged, "random, with no known error");
        }

        if (LeastPValue > level)
        {
            return (Judgement.Unjudged, "too few replicates");
        }

        if (PValue > level)
        {
            return (Judgement.WithinNoise, null);
        }

        return IsOverstated ? (Judgement.Unjudged, Overstated) : (Judgement.Changed, null);
    }
}
