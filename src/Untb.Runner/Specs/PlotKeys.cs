using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Specs;

/// <summary>The keys of one entry under `plots`.</summary>
internal static class PlotKeys
{
    public const string None = "none";

    public static readonly Option<string> Kind = Option
        .Text(
            "kind",
            "What to draw. Lines and bars show the mean where rows share an x. `none` only leaves out the table's "
                + "default figures.",
            "line-points",
            "line",
            "points",
            "bars",
            "histogram",
            None
        )
        .Or("line-points");

    public static readonly Option<string> X = Text("x", "The horizontal column.");

    public static readonly Option<IReadOnlyList<string>> Y = Option
        .Text("y", "The vertical column, or several. A histogram has none.")
        .List()
        .Optional();

    public static readonly Option<string> Low = Text(
        "low",
        "The column of the error bars' lower ends; by default that of y's interval, if it has one."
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

    public static readonly Option<string> Label = Text("label", "Its entry in the legend.");

    public static readonly Option<IReadOnlyDictionary<string, string>> Names = Option
        .Map("names", "What to call columns in titles and legends. J, θ, γ and ν need no entry.")
        .Optional();

    public static readonly Option<bool> Published = Option
        .Boolean("published", "Draws the values that `expect` has for the same column beside ours.")
        .Optional();

    public static readonly Option<double> MarkX = Option.Real("x", "Alone, an upright line.", Bounds.Any).Optional();

    public static readonly Option<double> MarkY = Option.Real("y", "Alone, a level line.", Bounds.Any).Optional();

    public static readonly Option<IReadOnlyList<Options>> Marks = Option
        .Group("marks", "Reference lines, and points with both x and y.", MarkX, MarkY, Label)
        .List()
        .Optional();

    private static readonly Option[] OfLayer =
        [ExpectationKeys.Table, ExpectationKeys.Where, Kind, X, Y, Low, High, Series, Label];

    public static readonly Option<IReadOnlyList<Options>> Layers = Option
        .Group("layers", "More to draw on the same axes, from any table.", OfLayer)
        .List()
        .Optional();

    public static readonly Option<string> PartOf = Text(
        "part_of",
        "The title of a figure that joins the plots of several specs in one folder, each as a row."
    );

    public static readonly Option<int> Row = Option.Integer("row", "Its place there, from the top.", 1, 100).Optional();

    public static IReadOnlyList<Option> All { get; } =
    [
        .. OfLayer,
        Facet,
        XScale,
        YScale,
        Title,
        Caption,
        XLabel,
        YLabel,
        Names,
        Published,
        Marks,
        Layers,
        PartOf,
        Row,
    ];

    public static IEnumerable<(Option Key, string Column)> ColumnsUsed(Options options) =>
        [
            .. new[] { X, Low, High }.Where(options.Has).Select(key => ((Option)key, options.Get(key))),
            .. new[] { Y, Series, Facet }.SelectMany(key =>
                (options.Find(key) ?? []).Select(name => ((Option)key, name))
            ),
            .. options.Find(ExpectationKeys.Where)?.Keys.Select(name => ((Option)ExpectationKeys.Where, name)) ?? [],
        ];

    public static IEnumerable<OptionProblem> Check(Options options, TableCatalogue catalogue)
    {
        IEnumerable<OptionProblem> OfOne(Options layer) =>
            CheckLayer(layer).Concat(catalogue.Check(layer, ColumnsUsed(layer)));

        var problems = OfOne(options).ToList();
        foreach (var (index, layer) in (options.Find(Layers) ?? []).Index())
        {
            problems.AddRange(OfOne(layer).Select(problem =>
                new OptionProblem(Layers, $"entry {index + 1}: {$"{problem.Option?.Name} {problem.Message}".Trim()}")
            ));
        }

        if (options.Find(Marks)?.Any(mark => !mark.Has(MarkX) && !mark.Has(MarkY)) == true)
        {
            problems.Add(new(Marks, "has an entry with no place; give it x, y or both"));
        }

        var layers = (options.Find(Layers) ?? []).Prepend(options);
        var shown = layers.SelectMany(ColumnsUsed).Select(use => use.Column).ToList();
        shown.Add(Naming.Plain(Identity.Test.Name));
        foreach (var name in options.Find(Names)?.Keys.Except(shown) ?? [])
        {
            problems.Add(new(Names, $"has '{name}', which this plot does not show; {Spelling.Hint(name, shown)}"));
        }

        if (options.Has(Row) && !options.Has(PartOf))
        {
            problems.Add(new(Row, "has no effect without part_of; add that, or remove it"));
        }

        return problems;
    }

    private static IEnumerable<OptionProblem> CheckLayer(Options options)
    {
        if (options.Get(Kind) == None)
        {
            yield break;
        }

        if (!options.Has(X))
        {
            yield return new(null, "needs 'x', the horizontal column");
        }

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
