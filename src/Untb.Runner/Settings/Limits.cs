namespace Untb.Runner.Settings;

/// <summary>
/// Sizes well above real use, past which input is refused at once. They are listed in docs/input-files.md.
/// </summary>
internal static class Limits
{
    public const int Individuals = 1_000_000_000;
    public const int Replicates = 1_000_000;
    public const int Cells = 100_000;
    public const int Steps = 2_000_000;
    public const int CensusBytes = 512 << 20;
    public const int CensusCells = 200_000_000;
    public const int ComparedCells = 20_000_000;
    public const long ArchiveBytes = 2L << 30;
    public const int ArchiveEntries = 10_000;
    public const int SpecBytes = 4 << 20;
    public const int YamlDepth = 32;
    public const int YamlNodes = 500_000;
}
