using Untb.Models.Likelihood;

namespace Untb.Models.Inference;

/// <summary>What one thread reuses to draw and fit neutral replicates without allocating.</summary>
internal sealed class ReplicateWorkspace
{
    [ThreadStatic]
    private static ReplicateWorkspace? _ofThisThread;

    /// <summary>One to reuse, for a caller that is done with it before anything else runs on its thread.</summary>
    public static ReplicateWorkspace OfThisThread => _ofThisThread ??= new();

    public PeakSearch Search { get; } = new();

    public List<int> Abundances { get; } = [];
}
