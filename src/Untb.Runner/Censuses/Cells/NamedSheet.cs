namespace Untb.Runner.Censuses;

/// <summary>A sheet, with its name in a workbook or a zip file of several; a plain file's has none.</summary>
internal sealed record NamedSheet(string? Name, Sheet Sheet);
