namespace Untb.Runner.Censuses;

/// <summary>
/// Finds the series that were worked out from the others: their sum, their greatest, or how many of them are not zero.
/// </summary>
internal sealed class Margins
{
    private const int WidestSubtotal = 30;

    private readonly List<Series> _open;
    private readonly double[] _sums;
    private readonly double[] _presences;

    /// <param name="all">The series, already judged by their names.</param>
    /// <param name="sums">The sum over every series of the table at each place, those not among them included.</param>
    /// <param name="presences">How many are not zero there, likewise.</param>
    public Margins(IReadOnlyList<Series> all, double[] sums, double[] presences)
    {
        _open = [.. all.Where(series => series.Use != Use.Ignored)];
        (_sums, _presences) = (sums, presences);
        foreach (var series in all.Where(series => series.Use != Use.Abundance))
        {
            for (var at = 0; at < sums.Length; at++)
            {
                sums[at] -= series.Values[at];
                presences[at] -= series.Values[at] == 0 ? 0 : 1;
            }
        }
    }

    private IEnumerable<int> Places => Enumerable.Range(0, _sums.Length);

    /// <summary>Judges the series of a table that has no others.</summary>
    public static void Judge(IReadOnlyList<Series> all)
    {
        var places = Enumerable.Range(0, all.Count == 0 ? 0 : all[0].Values.Length).ToList();
        new Margins(
            all,
            [.. places.Select(at => all.Sum(series => series.Values[at]))],
            [.. places.Select(at => (double)all.Count(series => series.Values[at] != 0))]
        ).Judge();
    }

    public void Judge()
    {
        // One margin spoils the test of another, so each is also tried without one of the outermost series.
        var counted = _open.FindAll(series => series.Use == Use.Abundance);
        Series?[] aside = [null, .. counted.Take(2).Union(counted.TakeLast(2))];

        // Verdicts wait until all are tested, since the tests look at what each series is taken for.
        foreach (var (index, series) in _open.Index())
        {
            var isOuter = index < 2 || index >= _open.Count - 2;
            if (ArithmeticOf(index, isOuter, [.. aside.Where(other => other != series)]) is { } kind)
            {
                series.Margin = new Margin(kind, IsLast: index == _open.Count - 1, isOuter, _open.Count - 1);
            }
        }

        foreach (var series in _open)
        {
            Rule.Apply(Margin.Rules, series);
        }
    }

    private Margin.Arithmetic? ArithmeticOf(int index, bool isOuter, List<Series?> aside) =>
        _open[index] switch
        {
            var series when aside.Exists(other => IsSum(series, other)) => Margin.Arithmetic.Sum,
            { IsInFamily: false } series when aside.Exists(other => IsRichness(series, other)) =>
                Margin.Arithmetic.Richness,
            var series when isOuter && IsGreatest(series) => Margin.Arithmetic.Greatest,
            { IsInFamily: false } when IsSubtotal(index) => Margin.Arithmetic.Subtotal,
            _ => null,
        };

    private static bool AreEqual(double one, double other) => Math.Abs(one - other) <= 1e-9 * Math.Abs(one);

    // At some place it must add up two numbers or more, or it is only a copy. Setting another aside gives chance more
    // ways to match, so then it takes three places.
    private bool IsSum(Series series, Series? aside) =>
        Places.All(at => AreEqual(series.Values[at], _sums[at] - CountedValue(series, at) - CountedValue(aside, at)))
        && Places.Any(at => OthersPresent(series, aside, at) >= 2)
        && (aside is null || series.Places >= 3);

    private bool IsRichness(Series series, Series? aside) =>
        Places.All(at => series.Values[at] == OthersPresent(series, aside, at))
        && series.Values.Any(value => value > 1)
        && (aside is null || _sums.Length >= 3);

    // What a series adds to the sum at a place: nothing, unless it is taken for abundances.
    private static double CountedValue(Series? series, int at) => series?.Use == Use.Abundance ? series.Values[at] : 0;

    private double OthersPresent(Series series, Series? aside, int at) =>
        _presences[at] - (CountedValue(series, at) == 0 ? 0 : 1) - (CountedValue(aside, at) == 0 ? 0 : 1);

    // Ties among small counts are chance, so it takes three places above 3.
    private bool IsGreatest(Series series) =>
        series.Use == Use.Abundance
        && _open.Count > 2
        && series.Values.Count(value => value > 3) >= 3
        && Places.All(at => series.Values[at] == _open.Max(other => other == series ? 0 : other.Values[at]));

    // Among so many runs of neighbours, one may match by chance unless it has three places and comes to 30.
    private bool IsSubtotal(int index)
    {
        var values = _open[index].Values;
        if (_open[index].Places < 3 || values.Sum() < 30)
        {
            return false;
        }

        var rest = values.ToArray();
        for (var width = 1; width <= Math.Min(index, WidestSubtotal) && !rest.Any(value => value < 0); width++)
        {
            for (var at = 0; at < rest.Length; at++)
            {
                rest[at] -= _open[index - width].Values[at];
            }

            if (Array.TrueForAll(rest, value => value == 0))
            {
                return width > 1;
            }
        }

        return false;
    }
}
