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

        double from = options.Get(From),
            to = options.Get(To);
        var isLog = options.Get(Scale) == "log";
        var count =
            options.Has(Step) ? Math.Floor((to - from) / options.Get(Step) + 1e-9) + 1
            : options.Has(Points) ? options.Get(Points)
            : 0;
        var fault =
            options.Has(Step) == options.Has(Points) ? "needs either points or step"
            : isLog && (from <= 0 || to <= 0 || options.Has(Step))
                ? "has a log scale, so it needs points, and ends above 0"
            : count < 1 ? "steps upwards, so 'to' must not be below 'from'"
            : count > Limits.Cells ? $"has more than the limit of {Limits.Cells:n0} values; take a larger step"
            : null;
        if (fault is not null)
        {
            binder.Problems.Add(range.Place, $"{path} {fault}");
            return [];
        }

        // Twelve digits, so that the middle of 0.1 to 10 is the same cell as a 1 written by hand.
        double Value(int index) =>
            options.Has(Step) ? from + index * options.Get(Step)
            : isLog ? from * Math.Pow(to / from, index / (count - 1))
            : (from * (count - 1 - index) + to * index) / (count - 1);
        return
        [
            .. Enumerable
                .Range(0, (int)count)
                .Select(index => new SpecNode.Scalar(range.Place, NumberText.Rounded(Value(index), 12))
                {
                    IsFromRange = true,
                }),
        ];
    }
}
