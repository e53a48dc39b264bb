namespace Untb.Models.Inference;

/// <summary>Whether a taxon is in more or fewer samples than a neutral one of its abundance.</summary>
public enum OccupancyClass
{
    /// <summary>Neither, as far as the method can tell.</summary>
    Within,

    /// <summary>In more.</summary>
    Above,

    /// <summary>In fewer.</summary>
    Below,
}
