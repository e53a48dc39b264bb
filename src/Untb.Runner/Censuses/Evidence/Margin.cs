using static Untb.Runner.Censuses.Use;

namespace Untb.Runner.Censuses;

/// <summary>How a series can be worked out from the others, with the rules for when that is more than chance.</summary>
/// <param name="Kind">The arithmetic that holds in every place.</param>
/// <param name="IsLast">Whether it stands last, as totals do.</param>
/// <param name="IsOuter">Whether it is one of the first two or the last two.</param>
/// <param name="Others">How many others there are.</param>
internal sealed record Margin(Margin.Arithmetic Kind, bool IsLast, bool IsOuter, int Others)
{
    private const string Sum = "it is the sum of the others";
    private const string Richness = "it counts how many of the others are not zero";

    public enum Arithmetic
    {
        Sum,
        Richness,
        Greatest,
        Subtotal,
    }

    public static IReadOnlyList<Rule> Rules { get; } =
    [
        new("sum", Ignored, IsSureSum, Sum),
        new("sum, perhaps by chance", Doubtful, MayBeSum, Sum),
        new("richness", Ignored, IsSureRichness, Richness),
        new("richness, perhaps by chance", Doubtful, MayBeRichness, Richness),
        new("greatest", Doubtful, Is(Arithmetic.Greatest), "it is always the greatest of the others"),
        new("subtotal", Doubtful, Is(Arithmetic.Subtotal), "it is the sum of those before it"),
    ];

    private static Predicate<Series> Is(Arithmetic kind) => series => series.Margin?.Kind == kind;

    // Small counts add up by chance in a few places: it takes four, or three that come to 20, or a total's position.
    private static bool IsSureSum(Series series) =>
        series is { Margin: { Kind: Arithmetic.Sum } margin, IsInFamily: false }
        && series.Places switch
        {
            >= 4 => true,
            3 => margin.IsLast || series.Values.Sum() >= 20,
            2 => margin.IsLast,
            _ => margin.IsLast && series.Name.Length == 0 && series.HasNamedNeighbours,
        };

    // In a plain list, one count equals the sum of five or more others too seldom to pass over at its end.
    private static bool MayBeSum(Series series) =>
        series is { Margin: { Kind: Arithmetic.Sum } margin }
        && (
            series.IsInFamily
                ? series.Places >= 4 && series.Values.Sum() >= 20
                : series.Places >= 2 || (margin.IsLast && (series.IsOdd || margin.Others >= 5))
        );

    // Richness is small, so it matches by chance more easily than a sum: five places, or three and another mark.
    private static bool IsSureRichness(Series series) =>
        series.Margin?.Kind == Arithmetic.Richness
        && series.Values.Length >= (series.IsOdd || series.Use == Doubtful ? 3 : 5);

    private static bool MayBeRichness(Series series) =>
        series is { Margin: { Kind: Arithmetic.Richness } margin }
        && series.Values.Length >= (series.IsOdd ? 2 : 3)
        && (series.IsOdd || margin.IsOuter);
}
