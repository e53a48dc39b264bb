using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>A figure, declared over tables. Steps' default figures and a spec's `plots` both become these.</summary>
/// <param name="Name">Its file name, in snake_case.</param>
/// <param name="Title">Its heading.</param>
/// <param name="Layers">What is drawn, bottom first.</param>
public sealed record Plot(string Name, string Title, IReadOnlyList<Layer> Layers) : Exhibit(Name, Title)
{
    /// <summary>The horizontal axis's title; by default the first layer's column.</summary>
    public string? XLabel { get; init; }

    /// <summary>The vertical axis's title; by default the first layer's column.</summary>
    public string? YLabel { get; init; }

    /// <summary>Whether the horizontal axis is logarithmic.</summary>
    public bool LogX { get; init; }

    /// <summary>Whether the vertical axis is logarithmic.</summary>
    public bool LogY { get; init; }

    /// <summary>The vertical axis's ends, where they should not follow the data.</summary>
    public (double Low, double High)? YRange { get; init; }

    /// <summary>
    /// Columns whose combinations each get a panel. A layer whose table lacks one is drawn in every panel. Past a
    /// dozen or so panels the report shows the first and says so.
    /// </summary>
    public IReadOnlyList<string> Facets { get; init; } = [];

    /// <summary>Which panels to keep if there are too many; by default the first.</summary>
    internal PanelRanking? Ranking { get; init; }

    /// <summary>What to add to a panel's title, from any one of its rows.</summary>
    internal Func<Row, string>? PanelNote { get; init; }

    /// <summary>Whether a 0 on a log axis gets a place of its own, apart from the rest.</summary>
    internal bool ShowsZero { get; init; }

    /// <summary>Whether positions mean nothing, so that the panels are small squares without axes.</summary>
    internal bool HidesAxes { get; init; }

    /// <summary>What to call columns, beyond the usual symbols.</summary>
    internal IReadOnlyDictionary<string, string> Names { get; init; } = new Dictionary<string, string>();

    /// <summary>The title of a figure of several specs, if this is one of its rows.</summary>
    internal string? PartOf { get; init; }

    internal int Row { get; init; }

    /// <summary>Whether a spec asked for it, rather than a step.</summary>
    internal bool IsOwn { get; init; }

    /// <summary>A column's name as a reader should see it.</summary>
    internal string Display(string column) =>
        Names.GetValueOrDefault(column)
        ?? Naming.Plain(column) switch
        {
            "size" => "J",
            "theta" => "θ",
            "gamma" => "γ",
            "nu" => "ν",
            "theta_hat" => "estimated θ",
            "m_hat" => "estimated m",
            var plain => plain,
        };
}
