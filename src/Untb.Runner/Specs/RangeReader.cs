using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Specs;

/// <summary>Expands `{from, to, points, scale}` or `{from, to, step}` into its values.</summary>
internal static class RangeReader
{
    private static readonly Option<double> From = Option.Real("from", "The first value.", Bounds.Any);
    private static readonly Option<double> To = Option.Real("to", "The last value.", Bounds.Any);
    private static readonly Option<int> Points = Option
        .Integer("points", "How many values.", 2, Limits.Cells)
        .Optional();
    private static readonly Option<double> Step = Option
        .Real("step", "Or the distance between them.", Bounds.Positive)
        .Optional();
    private static readonly Option<string> Scale = Option
        .Text("scale", "How points are spaced.", "linear", "log")
        .Or("linear");

    public static IReadOnlyList<Option> Keys { get; } = [From, To, Points, Step, Scale];

    public static IReadOnlyList<SpecNode> Expand(SpecNode.Mapping range, string path, Binder binder)
    {
        if (binder.Bind(Keys, range, path) is not { } options)
        {
            return [];
        }

        if (FaultOf(options) is { } fault)
        {
            binder.Problems.Add(range.Place, $"{path} {fault}");
            return [];
        }

        // Twelve digits, so that the middle of 0.1 to 10 is the same cell as a 1 written by hand.
        var indexes = Enumerable.Range(0, (int)Count(options));
        var texts = indexes.Select(index => NumberText.Rounded(ValueAt(index, options), 12));
        return [.. texts.Select(text => new SpecNode.Scalar(range.Place, text) { IsFromRange = true })];
    }

    private static string? FaultOf(Options range)
    {
        if (range.Has(Step) == range.Has(Points))
        {
            return "needs either points or step";
        }

        if (IsLog(range) && (range.Get(From) <= 0 || range.Get(To) <= 0 || range.Has(Step)))
        {
            return "has a log scale, so it needs points, and ends above 0";
        }

        return Count(range) switch
        {
            < 1 => "steps upwards, so 'to' must not be below 'from'",
            > Limits.Cells => $"has more than the limit of {Limits.Cells:n0} values; take a larger step",
            _ => null,
        };
    }

    private static bool IsLog(Options range) => range.Get(Scale) == "log";

    // The 1e-9 keeps a last value that rounding puts just past the end.
    private static double Count(Options range) =>
        range.Has(Step)
            ? Math.Floor((range.Get(To) - range.Get(From)) / range.Get(Step) + 1e-9) + 1
            : range.Get(Points);

    private static double ValueAt(int index, Options range)
    {
        var from = range.Get(From);
        if (range.Has(Step))
        {
            return from + index * range.Get(Step);
        }

        var to = range.Get(To);
        var last = Count(range) - 1;
        return IsLog(range) ? from * Math.Pow(to / from, index / last) : (from * (last - index) + to * index) / last;
    }
}
