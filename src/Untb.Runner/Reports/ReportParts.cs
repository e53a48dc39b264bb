namespace Untb.Runner.Reports;

/// <summary>What a report shows besides the run's own facts.</summary>
internal sealed record ReportParts(
    string? Description,
    string? Caveat,
    IReadOnlyList<ShownExhibit> Exhibits,
    MethodsParagraph Methods
);
