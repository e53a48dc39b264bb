using Untb.Models.Numerics;

namespace Untb.Models.Distributions;

/// <summary>Dewdney's veil curve: sampling hides rare species gradually, not below a line.</summary>
public static class Veil
{
    /// <summary>The chance that a species shows in a sample that takes each individual with a chance of r.</summary>
    public static double ChanceSeen(double abundance, double intensity) =>
        -Precise.ExpM1(abundance * Precise.Log1P(-intensity));
}
