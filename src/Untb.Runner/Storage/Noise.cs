namespace Untb.Runner.Storage;

/// <summary>What another seed can do to a column, from least to most. Manifests store these names.</summary>
internal enum Noise
{
    /// <summary>Nothing: its values are deterministic.</summary>
    None,

    /// <summary>It varies, but only restates columns that can be judged in its place.</summary>
    Implied,

    /// <summary>It varies, and its replicates or its standard error, if it has any, show by how much.</summary>
    Simulated,

    /// <summary>
    /// It varies by more than its replicates show, since they share something random, such as a calibration.
    /// </summary>
    Compound,

    /// <summary>It is derived from random tables in a way that nothing declares.</summary>
    Unknown,
}
