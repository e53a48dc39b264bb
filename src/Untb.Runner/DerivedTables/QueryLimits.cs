namespace Untb.Runner.DerivedTables;

/// <summary>What one query may use. They are listed in docs/tables.md.</summary>
internal sealed record QueryLimits
{
    public const int Tables = 100;

    public const int QueryLength = 20_000;

    /// <summary>The longest text or row.</summary>
    public const int RowBytes = 16_000;

    public const int PatternBytes = 200;

    /// <summary>For checking a query, whose `with` tables can expand to any size.</summary>
    public const long CompilerBytes = 64L << 20;

    /// <summary>Of SQLite's virtual machine. Unlike seconds, they are the same on every computer.</summary>
    public long Instructions { get; init; } = 500_000_000;

    /// <summary>
    /// A last resort, since one instruction on long texts can be slow. Others reach their own limit in seconds.
    /// </summary>
    public TimeSpan Time { get; init; } = TimeSpan.FromMinutes(5);

    /// <summary>For the tables that it reads, and for sorting and joining them.</summary>
    public long MemoryBytes { get; init; } = 1L << 30;

    public int ResultRows { get; init; } = 1_000_000;

    /// <summary>For its result, and as much again for the values that wait for a median or the like.</summary>
    public long ResultBytes { get; init; } = 256L << 20;
}
