namespace Untb.Models.Dynamics;

/// <summary>Where the model of Pigolotti and Cencini has no steady abundances.</summary>
internal static class PcStability
{
    /// <summary>Whether self-limitation is so strong among so many species that they overshoot and cycle.</summary>
    public static bool Cycles(double c, double richness) => c >= 2 * richness;
}
