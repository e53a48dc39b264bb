using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Predictions;

/// <summary>The columns that the neutral predictions share.</summary>
internal static class PredictionColumns
{
    public static readonly Column Abundance = Column.Integer("abundance", "The number of individuals.");

    public static readonly Column Metacommunity = Column.Real(
        "metacommunity",
        "The mean number of species without dispersal limitation."
    );

    public static readonly Column Exact = Column.Real("exact", "The mean with dispersal limitation.");

    public static readonly Column Volkov = Column.Real("volkov", "The same by Volkov's formula.");

    /// <summary>The mean number of species, in each of the three ways.</summary>
    public static readonly Column[] Expected = [Metacommunity, Exact, Volkov];
}
