namespace Untb.Runner.Censuses;

/// <summary>The species present in one sample. An empty sample has none.</summary>
/// <param name="Name">The file's name for it, or <see cref="All"/>.</param>
/// <param name="Species">The names beside the amounts; null where the file has none.</param>
/// <param name="Amounts">Each above zero.</param>
internal sealed record CensusSample(string Name, IReadOnlyList<string?> Species, IReadOnlyList<double> Amounts)
{
    /// <summary>The name of a pooled sample, and of a file's only sample when it has no other.</summary>
    public const string All = "all";
}
