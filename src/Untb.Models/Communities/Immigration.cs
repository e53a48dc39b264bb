namespace Untb.Models.Communities;

/// <summary>Converts between the two measures of immigration into a community of J individuals.</summary>
internal static class Immigration
{
    /// <summary>Etienne's I, the number of immigrants that compete with the J − 1 residents for a vacancy.</summary>
    public static double Immigrants(double m, int size) => m == 1 ? double.PositiveInfinity : m * (size - 1) / (1 - m);

    /// <summary>About how many immigrants a sample descends from: I·ln(1 + J/I), and at least one.</summary>
    public static double Ancestors(double immigrants, int size) =>
        immigrants switch
        {
            0 => Math.Min(1, size),
            < double.PositiveInfinity => Math.Max(Math.Min(1, size), immigrants * Math.Log(1 + size / immigrants)),
            _ => size,
        };

    /// <summary>m, the chance that a recruit is an immigrant.</summary>
    public static double Probability(double immigrants, int size) => 1 / (1 + (size - 1) / immigrants);
}
