using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>One kind of mark over the rows of one table.</summary>
/// <param name="Mark">What is drawn.</param>
/// <param name="Table">The rows: a result table, or one made for the figure.</param>
/// <param name="X">The horizontal column; text makes categories.</param>
/// <param name="Y">The vertical column.</param>
public sealed record Layer(Mark Mark, Table Table, string? X, string? Y)
{
    /// <summary>The column of lower ends, for a band or error bars.</summary>
    public string? Low { get; init; }

    /// <summary>The column of upper ends, for a band or error bars.</summary>
    public string? High { get; init; }

    /// <summary>The column of heights, for contours.</summary>
    public string? Z { get; init; }

    /// <summary>Columns whose combinations each get a colour.</summary>
    public IReadOnlyList<string> Series { get; init; } = [];

    /// <summary>Whether it is drawn in grey, as a background to the other layers.</summary>
    public bool IsMuted { get; init; }

    /// <summary>Its entry in the legend.</summary>
    public string? Label { get; init; }

    internal Look Look { get; init; }

    /// <summary>The grid's axes that nothing in the plot tells apart.</summary>
    internal IReadOnlyList<string> MixedAxes { get; init; } = [];
}
