namespace Untb.Runner.Steps.Testing;

/// <summary>One calibrated rival to neutrality, at each strength along a sweep.</summary>
/// <param name="Name">Its values of the other axes; empty if there are none.</param>
/// <param name="Rungs">Its strengths, ascending.</param>
internal sealed record Rival(string Name, List<Rung> Rungs)
{
    /// <summary>Whether it meets the targets at no strength.</summary>
    public bool IsUnable => Rungs.TrueForAll(rung => rung.IsUnable);

    /// <summary>Whether it meets them at only some strengths.</summary>
    public bool IsLimited => !IsUnable && Rungs.Exists(rung => rung.IsUnable);

    /// <summary>Whether it is found at some strength, whichever solution is the true one.</summary>
    public bool IsFound => Rungs.Exists(rung => rung.IsFound);

    /// <summary>Whether it is at best found for some of a strength's solutions.</summary>
    public bool IsPartlyFound => !IsFound && Rungs.Exists(rung => rung.IsPartlyFound);

    public bool IsBorderline => Rungs.Exists(rung => rung.IsBorderline);
}
