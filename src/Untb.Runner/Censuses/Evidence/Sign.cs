namespace Untb.Runner.Censuses;

/// <summary>Something in a series of numbers that counts of individuals seldom show.</summary>
/// <param name="Text">Completes "it …".</param>
/// <param name="IsFirm">Whether it is too unlikely by chance to be passed over, whatever the series is called.</param>
internal sealed record Sign(string Text, bool IsFirm)
{
    /// <summary>Whether a very common or very even species could show it too.</summary>
    public bool SuitsCounts { get; private init; }

    /// <summary>What the values show by themselves, or null if they look like any counts.</summary>
    public static Sign? In(Profile profile)
    {
        // Small numbers fall into a pattern by chance, so it takes more of them.
        var isLong = profile.Cells >= 5 || profile.Least > 3;
        if (2 * profile.Padded > profile.Present)
        {
            return new("has leading zeros, like a code", true);
        }

        if (profile.Negatives > 1 && 3 * profile.Negatives > profile.Present)
        {
            return new("is often negative", true);
        }

        if (profile.HoldsYears)
        {
            return new("holds years", profile.Cells >= 3);
        }

        if (profile.CountsUp)
        {
            return new("counts upwards", isLong);
        }

        if (profile.IsConstant)
        {
            return new("is constant", isLong) { SuitsCounts = true };
        }

        if (profile.Cycles)
        {
            return new("counts upwards in runs or rounds", profile.Cells >= 8);
        }

        return IsNarrow(profile)
            ? new("is large and hardly varies, like an identifier or a coordinate", profile.Cells >= 4)
            : null;
    }

    /// <summary>Counts of thousands differ by far more than a tenth; identifiers and coordinates do not.</summary>
    public static bool IsNarrow(Profile profile) =>
        profile is { IsNeverZero: true, Cells: >= 2, Least: >= 1000, Variation: < 0.1 };

    /// <summary>What the values show only beside their neighbours', or null if they look alike.</summary>
    public static Sign? Beside(Series series, bool othersAreWhole)
    {
        if (othersAreWhole && series.Profile.Fractions > 1 && 2 * series.Profile.Fractions > series.Profile.Present)
        {
            return new("has fractions among whole neighbours", true);
        }

        return series.IsHuge ? new("is out of all scale", true) { SuitsCounts = true } : null;
    }
}
