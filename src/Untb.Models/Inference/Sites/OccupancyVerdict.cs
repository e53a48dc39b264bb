namespace Untb.Models.Inference;

/// <summary>One taxon against neutral taxa of the same total.</summary>
/// <param name="Expected">The mean number of samples that hold them.</param>
/// <param name="PValue">Twice the smaller tail, ties included.</param>
/// <param name="Side">Which tail that is.</param>
public readonly record struct OccupancyVerdict(double Expected, double PValue, OccupancyClass Side)
{
    /// <summary>The taxon's class at the 5% level.</summary>
    public OccupancyClass Flag => PValue <= 0.05 ? Side : OccupancyClass.Within;
}
