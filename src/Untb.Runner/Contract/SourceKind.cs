namespace Untb.Runner.Contract;

/// <summary>Where a spec's communities come from.</summary>
public enum SourceKind
{
    /// <summary>Nowhere: its analyses need none.</summary>
    None,

    /// <summary>A census file.</summary>
    Data,

    /// <summary>Replicates of a model.</summary>
    Model,
}
