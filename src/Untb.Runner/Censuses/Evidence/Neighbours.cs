namespace Untb.Runner.Censuses;

/// <summary>
/// Weighs whether each column, or row, of a table of counts belongs with the others. One mark against it raises a
/// doubt, and two that are independent put it out: docs/input-files.md lists them.
/// </summary>
internal sealed class Neighbours
{
    private const int WidestMetadata = 6;
    private const string NamedOtherwise = "its name is that of something other than an abundance";
    private const string Dense = "is never zero among sparse neighbours";

    private readonly IReadOnlyList<Series> _all;
    private readonly TableAxis _axis;
    private readonly NeighbourNames _names;
    private readonly NeighbourValues _values;

    private Neighbours(IReadOnlyList<Series> all, TableAxis axis)
    {
        _all = all;
        _axis = axis;
        _names = new NeighbourNames(all, axis);
        _values = new NeighbourValues(_names.WithoutRole);
    }

    /// <summary>Judges each series by its name and values, in place.</summary>
    public static void Judge(IReadOnlyList<Series> all, TableAxis axis)
    {
        var neighbours = new Neighbours(all, axis);
        for (var index = 0; index < all.Count; index++)
        {
            neighbours.Judge(index);
        }

        neighbours.DoubtAmongMetadata(all);
        neighbours.DoubtAmongMetadata(all.Reverse());
    }

    private void Judge(int index)
    {
        var series = _all[index];
        var role = _names.RoleOf(series);
        var sign = Sign.In(series.Profile) ?? _values.Contrast(series.Profile);
        series.IsInFamily = _names.IsMember(series);
        series.IsOdd = _names.IsOdd(series);
        if (role == Role.Total && !series.IsInFamily)
        {
            series.Judge(Use.Ignored, "its name says that it is a total");
        }
        else if (series.IsInFamily && (role == Role.Unknown || !series.Profile.IsNeverZero))
        {
            JudgeMember(series);
        }
        else if (IsNamedOtherwise(series))
        {
            JudgeNamedOtherwise(series, sign);
        }
        else
        {
            JudgeWithoutRole(index, sign);
        }
    }

    // Its name vouches for it, so only the plainest signs count.
    private void JudgeMember(Series series)
    {
        var profile = series.Profile;
        var isHugeAndFlat = _values.IsOutOfScale(profile) && profile is { Variation: < 0.1, Cells: >= 5 };
        if (IsLongSequence(profile) || isHugeAndFlat)
        {
            var reason = profile.CountsUp ? "it counts upwards" : "it is out of all scale, and hardly varies";
            series.Judge(Use.Doubtful, reason);
        }
        else
        {
            series.Judge(Use.Abundance, "it is named like its neighbours");
        }
    }

    private bool IsNamedOtherwise(Series series)
    {
        var role = _names.RoleOf(series);
        if (role == Role.Unknown || (_axis.IsRows && MayBeSample(series)))
        {
            return false;
        }

        var isLoneCount = _all.Count == 1 && role is Role.Count or Role.Measure;
        return !isLoneCount;
    }

    private bool MayBeSample(Series series) =>
        _axis.HoldsSamples && (_names.RoleOf(series) == Role.Site || Vocabulary.MayBePlace(series.Name));

    private void JudgeNamedOtherwise(Series series, Sign? sign)
    {
        var mayBeSample = MayBeSample(series);
        if (_names.RoleOf(series) == Role.Filler && !_axis.IsRows)
        {
            series.Judge(Use.Ignored, "its name is that of an identifier");
        }
        else if (sign is not null && (sign.IsFirm || !mayBeSample))
        {
            series.Judge(Use.Ignored, $"{NamedOtherwise}, and it {sign.Text}");
        }
        else if (mayBeSample)
        {
            var use = _axis.IsStated && !series.IsOdd ? Use.Abundance : Use.Doubtful;
            series.Judge(use, "it could be named as a sample or as a covariate");
        }
        else if (series.IsOdd && Vocabulary.RoleOf(series.Name) is not (Role.Unknown or Role.Count or Role.Measure))
        {
            series.Judge(Use.Ignored, $"{NamedOtherwise}, and unlike its neighbours'");
        }
        else
        {
            series.Judge(Use.Doubtful, NamedOtherwise);
        }
    }

    private void JudgeWithoutRole(int index, Sign? sign)
    {
        var series = _all[index];
        var profile = series.Profile;
        var isDense = _values.IsDenseAmongSparse(profile);
        var isConstantRow = _axis.IsRows && profile.IsConstant;
        if (series.IsOdd && sign is { IsFirm: true } && !isConstantRow)
        {
            series.Judge(Use.Ignored, $"it is named unlike its neighbours, and {sign.Text}");
        }
        else if (series.IsOdd && OddNameRaisesDoubt(index, sign))
        {
            series.Judge(Use.Doubtful, OddNameReason(sign, isDense));
        }
        else if (sign is { IsFirm: true } && !IsPatternByChance(profile))
        {
            series.Judge(Use.Doubtful, $"it {sign.Text}");
        }
        else if (isDense && IsColumnOfMeasurements(profile))
        {
            series.Judge(Use.Doubtful, $"it {Dense}, and varies less than counts do");
        }
        else if (isDense && sign is not null && _names.BreaksStrongPattern(series))
        {
            series.Judge(Use.Doubtful, $"it {sign.Text}");
        }
    }

    private bool OddNameRaisesDoubt(int index, Sign? sign)
    {
        var profile = _all[index].Profile;
        var hasSignToo = sign is not null && profile.Cells >= 3;
        var densityCounts = profile.Cells >= 4 || _names.StandsBeyondMembers(index);
        var isDenseToo = densityCounts && _values.IsDenseAmongSparse(profile);
        return hasSignToo || isDenseToo || _names.OddNameIsEnough(index);
    }

    private static string OddNameReason(Sign? sign, bool isDense)
    {
        const string Odd = "it is named unlike its neighbours";
        if (sign is not null)
        {
            return $"{Odd}, and {sign.Text}";
        }

        return isDense ? $"{Odd}, and {Dense}" : Odd;
    }

    // A rare species seen once everywhere, or one lone column of counts that happens to be in order.
    private bool IsPatternByChance(Profile profile)
    {
        var isRareEverywhere = _axis.IsRows && profile.IsConstant && profile.Least <= 3;
        var isLikeSmallCounts = profile.Least < 100 && profile.Padded == 0 && !IsLongSequence(profile);
        var isAlone = _all.Count == 1;
        return isRareEverywhere || (isAlone && (profile.IsConstant || isLikeSmallCounts));
    }

    private static bool IsLongSequence(Profile profile) => profile.CountsUp && profile.Cells >= 8;

    private bool IsColumnOfMeasurements(Profile profile) =>
        !_axis.IsRows && profile.Cells >= 6 && NeighbourValues.IsSteady(profile) && !_values.HasWidespreadCounts;

    // Metadata comes in a block at one end, so what stands beyond some of it is suspect too.
    private void DoubtAmongMetadata(IEnumerable<Series> fromEnd)
    {
        var widest = Math.Min(WidestMetadata, _all.Count / 2);
        var block = fromEnd.Take(widest).TakeWhile(series => !series.IsInFamily).ToList();
        var innermost = block.FindLastIndex(IsMetadata);
        for (var index = 0; index < innermost; index++)
        {
            if (block[index].Use == Use.Abundance)
            {
                block[index].Judge(Use.Doubtful, "it stands among others that hold no abundances");
            }
        }
    }

    private bool IsMetadata(Series series) =>
        series.Use != Use.Abundance && _names.RoleOf(series) is Role.Covariate or Role.Trait;
}
