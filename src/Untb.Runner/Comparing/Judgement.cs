namespace Untb.Runner.Comparing;

/// <summary>What a difference amounts to, the most serious first.</summary>
internal enum Judgement
{
    /// <summary>A deterministic value differs, or a random one by more than Monte Carlo error allows.</summary>
    Changed,

    /// <summary>It may be either, since its Monte Carlo error is not known.</summary>
    Unjudged,

    /// <summary>Another seed could have done it.</summary>
    WithinNoise,
}
