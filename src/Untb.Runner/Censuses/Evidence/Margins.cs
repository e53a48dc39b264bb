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
        List<Action> verdicts = [];
        foreach (var (index, series) in _open.Index())
        {
            var others = aside.Where(other => other != series).ToList();
            var isOuter = index < 2 || index >= _open.Count - 2;
            if (others.Exists(other => IsSum(series, other)))
            {
                verdicts.Add(() => JudgeSum(series, isLast: index == _open.Count - 1));
            }
            else if (!series.IsInFamily && others.Exists(other => IsRichness(series, other)))
            {
                verdicts.Add(() => JudgeRichness(series, isOuter));
            }
            else if (isOuter && IsGreatest(series))
            {
                verdicts.Add(() => series.Judge(Use.Doubtful, "it is always the greatest of the others"));
            }
            else if (!series.IsInFamily && IsSubtotal(index))
            {
                verdicts.Add(() => series.Judge(Use.Doubtful, "it is the sum of those before it"));
            }
        }

        foreach (var verdict in verdicts)
        {
            verdict();
        }
    }

    private static int Present(Series series) => series.Values.Count(value => value != 0);

    private static bool AreEqual(double one, double other) => Math.Abs(one - other) <= 1e-9 * Math.Abs(one);

    private static void JudgeRichness(Series series, bool isOuter)
    {
        const string Reason = "it counts how many of the others are not zero";
        var places = series.Values.Length;
        var isMarked = series.IsOdd || series.Use == Use.Doubtful;
        if (places >= 5 || (places >= 3 && isMarked))
        {
            series.Judge(Use.Ignored, Reason);
        }
        else if ((isMarked && places == 2) || (isOuter && places >= 3))
        {
            series.Judge(Use.Doubtful, Reason);
        }
    }

    private void JudgeSum(Series series, bool isLast)
    {
        const string Reason = "it is the sum of the others";
        var places = Present(series);
        var isUnnamed = series.Name.Length == 0 && _open[0].Name.Length > 0;
        var isLarge = series.Values.Sum() >= 20;
        var isBeyondChance = places >= 4 || (places == 3 && isLarge);
        var standsLikeTotal = isLast && (places >= 2 || isUnnamed);
        var isSuspectAnyway = series.Use == Use.Doubtful || (isLast && (series.IsOdd || _open.Count >= 6));
        if (series.IsInFamily)
        {
            if (places >= 4 && isLarge)
            {
                series.Judge(Use.Doubtful, Reason);
            }
        }
        else if (isBeyondChance || standsLikeTotal)
        {
            series.Judge(Use.Ignored, Reason);
        }
        else if (places >= 2 || isSuspectAnyway)
        {
            series.Judge(Use.Doubtful, Reason);
        }
    }

    // At some place it must add up at least two numbers, or it is only a copy.
    private bool IsSum(Series series, Series? aside)
    {
        var isCopy = true;
        for (var at = 0; at < _sums.Length; at++)
        {
            var sumOfOthers = _sums[at] - CountedValue(series, at) - CountedValue(aside, at);
            if (!AreEqual(series.Values[at], sumOfOthers))
            {
                return false;
            }

            isCopy &= OthersPresent(series, aside, at) < 2;
        }

        // Setting another aside gives chance more ways to match, so it takes more places.
        return !isCopy && (aside is null || Present(series) >= 3);
    }

    // What a series adds to the sum at a place: nothing, unless it is taken for abundances.
    private static double CountedValue(Series? series, int at) => series?.Use == Use.Abundance ? series.Values[at] : 0;

    private double OthersPresent(Series series, Series? aside, int at)
    {
        var own = CountedValue(series, at) == 0 ? 0 : 1;
        var setAside = CountedValue(aside, at) == 0 ? 0 : 1;
        return _presences[at] - own - setAside;
    }

    private bool IsRichness(Series series, Series? aside)
    {
        for (var at = 0; at < _sums.Length; at++)
        {
            if (series.Values[at] != OthersPresent(series, aside, at))
            {
                return false;
            }
        }

        return series.Values.Any(value => value > 1) && (aside is null || _sums.Length >= 3);
    }

    // Ties among small counts are chance, so it takes several larger ones.
    private bool IsGreatest(Series series)
    {
        if (series.Use != Use.Abundance || _open.Count <= 2 || series.Values.Count(value => value > 3) < 3)
        {
            return false;
        }

        double GreatestOfOthers(int at) => _open.Max(other => other == series ? 0 : other.Values[at]);
        return Enumerable.Range(0, series.Values.Length).All(at => series.Values[at] == GreatestOfOthers(at));
    }

    private bool IsSubtotal(int index)
    {
        var values = _open[index].Values;
        if (Present(_open[index]) < 3 || values.Sum() < 30)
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
