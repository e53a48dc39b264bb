namespace Untb.Models.Likelihood;

/// <summary>The speciation rate ν that θ implies in a metacommunity of J_M individuals.</summary>
internal static class SpeciationRate
{
    /// <summary>By Hubbell's θ = 2·J_M·ν. It passes 1, and is then no rate, if θ is more than twice J_M.</summary>
    public static double ByHubbell(double theta, double size) => theta / (2 * size);

    /// <summary>By θ = (J_M − 1)ν/(1 − ν), which holds for one death at a time.</summary>
    public static double ByMoran(double theta, double size) => theta / (theta + size - 1);
}
