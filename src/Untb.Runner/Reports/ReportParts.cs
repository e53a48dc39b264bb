namespace Untb.Runner.Reports;

/// <summary>What a report shows besides the run's own facts.</summary>
internal sealed record ReportParts(
    string? Description,
    string? Caveat,
    IReadOnlyList<ShownExhibit> Exhibits,
    MethodsParagraph Methods
)
{
    /// <summary>The HTML that says what changed since a baseline, if there was one.</summary>
    public IReadOnlyList<string> Changes { get; init; } = [];
}
