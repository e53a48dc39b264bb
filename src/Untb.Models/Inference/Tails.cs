namespace Untb.Models.Inference;

/// <summary>How many bootstrap replicates are at least as extreme as the sample, in each of a test's tails.</summary>
/// <param name="Lower">The replicates whose statistic is no greater than the sample's.</param>
/// <param name="Upper">The replicates whose statistic, which may be another, is no less than the sample's.</param>
internal readonly record struct Tails(int Lower, int Upper)
{
    /// <summary>The counts of a single replicate.</summary>
    public static Tails Of(bool isInLower, bool isInUpper) => new(isInLower ? 1 : 0, isInUpper ? 1 : 0);

    public static Tails operator +(Tails left, Tails right) => new(left.Lower + right.Lower, left.Upper + right.Upper);

    /// <summary>Twice the smaller tail, the sample counting as one of its replicates.</summary>
    public double TwoSidedPValue(int replicates) => Math.Min(1, 2.0 * (1 + Math.Min(Lower, Upper)) / (replicates + 1));
}
