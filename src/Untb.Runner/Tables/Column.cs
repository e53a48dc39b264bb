namespace Untb.Runner.Tables;

/// <summary>The declaration of a column.</summary>
/// <param name="Name">Its name, in snake_case.</param>
/// <param name="Type">What it holds.</param>
/// <param name="Description">What it means, for the reference page.</param>
public sealed record Column(string Name, ColumnType Type, string Description = "")
{
    /// <summary>What it is.</summary>
    public ColumnRole Role { get; internal init; }

    /// <summary>The other column that its <see cref="Role"/> refers to, if any.</summary>
    public string? RefersTo { get; internal init; }

    /// <summary>In a published table, the name that it had before: see <see cref="Naming"/>.</summary>
    internal string? DeclaredName { get; init; }

    /// <summary>Whether it numbers rows that differ only by chance, as `replicate` and `draw` do.</summary>
    internal bool IsRepetition { get; init; }

    /// <summary>Whether it only restates other columns, as a count of rejections does a power.</summary>
    internal bool IsImplied { get; init; }

    /// <summary>A column of whole numbers.</summary>
    public static Column Integer(string name, string description) => new(name, ColumnType.Integer, description);

    /// <summary>A column of numbers.</summary>
    public static Column Real(string name, string description) => new(name, ColumnType.Real, description);

    /// <summary>A column of true and false.</summary>
    public static Column Boolean(string name, string description) => new(name, ColumnType.Boolean, description);

    /// <summary>A column of text.</summary>
    public static Column Text(string name, string description) => new(name, ColumnType.Text, description);

    /// <summary>A column of p-values.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="description">What it means.</param>
    /// <param name="replicates">If they are simulated, the column with the number of replicates behind each.</param>
    public static Column PValue(string name, string description, string? replicates = null) =>
        Real(name, description).As(ColumnRole.PValue, replicates);

    /// <summary>A column that is true where a test rejects its hypothesis.</summary>
    public static Column Decision(string name, string description) =>
        Boolean(name, description).As(ColumnRole.Decision);

    /// <summary>A share of the number of trials in another column.</summary>
    public static Column Share(string name, string of, string description) =>
        Real(name, description).As(ColumnRole.Share, of);

    /// <summary>The lower end of another column's interval.</summary>
    public static Column LowerBound(string name, string of, string description) =>
        Real(name, description).As(ColumnRole.LowerBound, of);

    /// <summary>The upper end of another column's interval.</summary>
    public static Column UpperBound(string name, string of, string description) =>
        Real(name, description).As(ColumnRole.UpperBound, of);

    /// <summary>Another column's standard error.</summary>
    public static Column StandardError(string name, string of, string description) =>
        Real(name, description).As(ColumnRole.StandardError, of);

    /// <summary>The same column, declared to show the census's species or their counts.</summary>
    public Column AsRawData() => As(ColumnRole.RawData);

    internal static Column Repetition(string name, string description) =>
        Integer(name, description) with { IsRepetition = true };

    internal Column AsImplied() => this with { IsImplied = true };

    internal Column As(ColumnRole role, string? refersTo = null) => this with { Role = role, RefersTo = refersTo };
}
