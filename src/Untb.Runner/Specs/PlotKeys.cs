using Untb.Runner.Settings;

namespace Untb.Runner.Specs;

/// <summary>The keys of one entry under `plots`.</summary>
internal static class PlotKeys
{
    public static readonly Option<string> Kind = Option
        .Text(
            "kind",
            "What to draw. Lines and bars show the mean where rows share an x.",
            "line-points",
            "line",
            "points",
            "bars",
            "histogram"
        )
        .Or("line-points");

    public static readonly Option<string> X = Option.Text("x", "The horizontal column.");

    public static readonly Option<IReadOnlyList<string>> Y = Option
        .Text("y", "The vertical column, or several. A histogram has none.")
        .List()
        .Optional();

    public static readonly Option<string> Low = Text(
        "low",
        "The column of the error bars' lower ends; by default y's `_low` column, if there is one."
    );

    public static readonly Option<string> High = Text("high", "The column of their upper ends, likewise.");

    public static readonly Option<IReadOnlyList<string>> Series = Option
        .Text("series", "The column, or columns, whose values each get a colour.")
        .List()
        .Optional();

    public static readonly Option<IReadOnlyList<string>> Facet = Option
        .Text("facet", "The column, or columns, whose values each get a panel.")
        .List()
        .Optional();

    public static readonly Option<string> XScale = Scale("x_scale"),
        YScale = Scale("y_scale");

    public static readonly Option<string> Title = Text("title", "The figure's heading.");

    public static readonly Option<string> Caption = Text("caption", "A note under the figure.");

    public static readonly Option<string> XLabel = Text("x_label", "The horizontal axis's title.");

    public static readonly Option<string> YLabel = Text("y_label", "The vertical axis's title.");

    public static IReadOnlyList<Option> All { get; } =
    [
        ExpectationKeys.Table,
        ExpectationKeys.Where,
        Kind,
        X,
        Y,
        Low,
        High,
        Series,
        Facet,
        XScale,
        YScale,
        Title,
        Caption,
        XLabel,
        YLabel,
    ];

    public static IEnumerable<(Option Key, string Column)> ColumnsUsed(Options options) =>
        [
            .. new[] { X, Low, High }.Where(options.Has).Select(key => ((Option)key, options.Get(key))),
            .. new[] { Y, Series, Facet }.SelectMany(key =>
                (options.Find(key) ?? []).Select(name => ((Option)key, name))
            ),
            .. options.Find(ExpectationKeys.Where)?.Keys.Select(name => ((Option)ExpectationKeys.Where, name)) ?? [],
        ];

    public static IEnumerable<OptionProblem> Check(Options options)
    {
        if (options.Has(Y) == (options.Get(Kind) == "histogram"))
        {
            yield return options.Has(Y)
                ? new(Y, "has no place in a histogram; remove it")
                : new(null, "needs 'y', or kind: histogram");
        }

        if (options.Has(Low) != options.Has(High))
        {
            yield return new(null, "error bars need both low and high");
        }
    }

    private static Option<string> Text(string name, string description) => Option.Text(name, description).Optional();

    private static Option<string> Scale(string name) =>
        Option.Text(name, "The axis's scale.", "linear", "log").Or("linear");
}
