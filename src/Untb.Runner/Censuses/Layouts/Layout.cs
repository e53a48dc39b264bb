namespace Untb.Runner.Censuses;

/// <summary>One way to read a table.</summary>
/// <param name="Name">A value of `data.layout`.</param>
/// <param name="Species">The columns that name a row's species; none if it is unnamed or species are columns. In a
/// spectrum, the column of how many there are.</param>
/// <param name="Sites">The columns that name a row's sample.</param>
/// <param name="Amounts">The columns of abundances; none if a row is one individual.</param>
internal sealed record Layout(
    string Name,
    IReadOnlyList<Field> Species,
    IReadOnlyList<Field> Sites,
    IReadOnlyList<Field> Amounts
)
{
    public const string Auto = "auto",
        Counts = "counts",
        SpeciesRows = "species-rows",
        SiteRows = "site-rows",
        Long = "long",
        Individuals = "individuals",
        Spectrum = "spectrum";

    /// <summary>Where the times are, such as "column year"; null without `time`.</summary>
    public string? Times { get; init; }

    public bool NamesSpecies => Species.Any(column => !column.IsEmpty);

    public override string ToString()
    {
        string?[] parts =
        [
            Part(Name == Spectrum ? "numbers of species" : "species", Species),
            Part(Times is null ? "samples" : "sites", Sites),
            Times is null ? null : $"times in {Times}",
            Part("abundances", Amounts),
        ];
        return $"{Name} ({string.Join("; ", parts.OfType<string>())})";
    }

    private static string? Part(string what, IReadOnlyList<Field> fields) =>
        fields.Count switch
        {
            0 => null,
            1 => $"{what} in column {fields[0]}",
            <= 4 => $"{what} in columns {string.Join(", ", fields)}",
            _ => $"{what} in columns {fields[0]} to {fields[^1]}",
        };
}
