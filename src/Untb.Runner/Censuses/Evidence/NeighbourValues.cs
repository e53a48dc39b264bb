namespace Untb.Runner.Censuses;

/// <summary>How the numbers in one column, or row, of a table of counts compare with those in the others.</summary>
internal sealed class NeighbourValues
{
    private readonly double _medianSparsity;
    private readonly bool _areMostlyWhole;

    // NaN if no series is surely of counts, and then nothing is out of scale.
    private readonly double _greatestCount;

    /// <param name="neighbours">The series that their names do not speak against.</param>
    public NeighbourValues(IEnumerable<Series> neighbours)
    {
        var profiles = neighbours.Select(series => series.Profile).Where(profile => profile.Present > 0).ToList();
        _medianSparsity = profiles.Select(profile => profile.Sparsity).Order().ElementAtOrDefault(profiles.Count / 2);
        _areMostlyWhole = 2 * profiles.Count(profile => profile.Fractions == 0) > profiles.Count;
        var counted = profiles.FindAll(IsSurelyCounted);
        _greatestCount = counted.Count > 0 ? counted.Max(profile => profile.Greatest) : double.NaN;
        HasWidespreadCounts = profiles.Exists(profile => profile.Sparsity < 0.15 && !IsSteady(profile));
    }

    /// <summary>Whether some series is seldom zero and yet varies as counts do, like a common species.</summary>
    public bool HasWidespreadCounts { get; }

    /// <summary>Counts are lumpy, with a variation near or above 1. Numbers spread evenly from 0 have 0.58.</summary>
    public static bool IsSteady(Profile profile) => profile.IsNeverZero && profile.Variation < 0.65;

    public bool IsDenseAmongSparse(Profile profile) =>
        profile.IsNeverZero && profile.Cells >= 3 && _medianSparsity >= 0.3;

    /// <summary>What the values show only beside the others, or null if they look alike.</summary>
    public Sign? Contrast(Profile profile)
    {
        var isMostlyFractions = profile.Fractions > 1 && 2 * profile.Fractions > profile.Present;
        if (_areMostlyWhole && isMostlyFractions)
        {
            return new Sign("has fractions among whole neighbours", IsFirm: true);
        }

        return IsOutOfScale(profile) ? new Sign("is out of all scale", IsFirm: true) : null;
    }

    /// <summary>Whether even its least value is many times the greatest count.</summary>
    public bool IsOutOfScale(Profile profile)
    {
        if (!profile.IsNeverZero || profile.Cells < 2 || profile.Least < 100)
        {
            return false;
        }

        // Values that hardly vary are unlike counts already, so fewer of them and a smaller gap will do.
        var hardlyVaries = profile.Variation < 0.3;
        var fewestCells = hardlyVaries ? 3 : 4;
        var factor = hardlyVaries ? 5 : 20;
        var isBeyondChance = profile.Cells >= fewestCells || profile.Least >= 10_000;
        return isBeyondChance && profile.Least > factor * _greatestCount;
    }

    private static bool IsSurelyCounted(Profile profile) => !profile.IsNeverZero || profile.Least < 20;
}
