namespace Untb.Runner.Censuses;

/// <summary>A census file, read.</summary>
/// <param name="Samples">In the file's order, with unique names; or site by site, each in the order of time.</param>
/// <param name="Reading">How the file was read, in one line.</param>
/// <param name="Warnings">What the user should check, each with its way out.</param>
/// <param name="FirstFraction">The place and value of the first amount that is not whole, if there is one.</param>
internal sealed record Census(
    IReadOnlyList<CensusSample> Samples,
    string Reading,
    IReadOnlyList<string> Warnings,
    string? FirstFraction
)
{
    /// <summary>Its format, and which columns were taken for what.</summary>
    public required string Layout { get; init; }

    /// <summary>
    /// What must stand beside any answer that is drawn from it. Each is a whole sentence, with the flag that silences
    /// it if there is one.
    /// </summary>
    public IReadOnlyList<string> Cautions { get; init; } = [];

    /// <summary>All its samples added into one.</summary>
    public required CensusSample Pooled { get; init; }

    /// <summary>The samples in the file, before any pooling.</summary>
    public required IReadOnlyList<CensusSample> Unpooled { get; init; }

    public int SampleCount => Unpooled.Count;

    /// <summary>The columns of `by` that it has itself, and then those that tell its samples apart.</summary>
    public IReadOnlyList<string> LabelColumns { get; init; } = [];

    /// <summary>The lineage of each species that the file gives one for.</summary>
    public IReadOnlyDictionary<string, string> Lineages { get; init; } = new Dictionary<string, string>();
}
