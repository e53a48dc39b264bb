namespace Untb.Runner.Tables;

/// <summary>What a column is. Reports, expectations and archives go by this, and never by a column's name.</summary>
public enum ColumnRole
{
    /// <summary>A result that needs no special treatment.</summary>
    Plain,

    /// <summary>Says what a row is about: a grid axis, a replicate, a sample or a test.</summary>
    Label,

    /// <summary>A species' name or count from the census, or something that would reveal one.</summary>
    RawData,

    /// <summary>A p-value. If it was simulated, it refers to the column with the number of replicates.</summary>
    PValue,

    /// <summary>Whether a test rejects its hypothesis.</summary>
    Decision,

    /// <summary>A share of some trials. It refers to the column with their number.</summary>
    Share,

    /// <summary>The lower end of an interval. It refers to the column with the estimate.</summary>
    LowerBound,

    /// <summary>The upper end of an interval. It refers to the column with the estimate.</summary>
    UpperBound,

    /// <summary>The standard error of the column that it refers to.</summary>
    StandardError,
}
