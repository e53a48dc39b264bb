namespace Untb.Runner.Censuses;

/// <summary>
/// A format that is told by its header. Columns are given by their simplified names, with | between alternatives. What
/// a format leaves unsaid is decided by evidence, and a flag overrides it.
/// </summary>
/// <param name="Name">What its users call it.</param>
/// <param name="Signature">The columns that it must all have.</param>
internal sealed record KnownFormat(string Name, params string[] Signature)
{
    /// <summary>The names of the date of the field work, where other dates are those of the laboratory.</summary>
    public string? Day { get; init; }

    /// <summary>What else must hold of its columns.</summary>
    public Predicate<Columns> Also { get; init; } = _ => true;

    /// <summary>The layout of a table of counts; null for one with a row for each record.</summary>
    public string? Layout { get; init; }

    /// <summary>Ways to name the species, the best first; + joins two columns.</summary>
    public IReadOnlyList<string> Species { get; init; } = [];

    /// <summary>The columns that may hold a record's count. Where none has any, a record is one individual.</summary>
    public string? Count { get; init; }

    /// <summary>Which columns hold abundances, where there are many. In a table of records they are added up.</summary>
    public Predicate<Field>? Amounts { get; init; }

    /// <summary>The columns that tell samples apart, where their names do not show it.</summary>
    public IReadOnlyList<string> Sites { get; init; } = [];

    /// <summary>Whether a record without a count was still seen, so that its count is unknown, not zero.</summary>
    public bool BlankIsPresent { get; init; }

    /// <summary>What a row must meet to be a record of any individuals at all.</summary>
    public IReadOnlyList<RowRule> Filters { get; init; } = [];

    /// <summary>What most users want of a row, but only they can decide. They are asked if any row fails it.</summary>
    public IReadOnlyList<RowRule> Questions { get; init; } = [];

    public bool Matches(Columns columns) => Signature.All(name => columns.Find(name) is not null) && Also(columns);
}
