namespace Untb.Runner.Tables;

/// <summary>What a column holds. Any cell may also be missing.</summary>
public enum ColumnType
{
    /// <summary>64-bit whole numbers.</summary>
    Integer,

    /// <summary>Double-precision numbers, infinities included.</summary>
    Real,

    /// <summary>True or false.</summary>
    Boolean,

    /// <summary>Unicode text.</summary>
    Text,
}
