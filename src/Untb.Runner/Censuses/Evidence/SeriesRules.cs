using static Untb.Runner.Censuses.Use;

namespace Untb.Runner.Censuses;

/// <summary>
/// Whether a column, or row, of a table of counts holds abundances. The first rule that applies decides. Counts are
/// never dropped on a guess: only a plain name leaves one out here, and any other mark raises a question.
/// </summary>
internal static class SeriesRules
{
    private const string Named = "its name is that of something other than an abundance";
    private const string Odd = "it is named unlike its neighbours";
    private const string Dense = "is never zero among sparse neighbours";

    public static Rule Epithet { get; } =
        new("epithet, as stated", Abundance, each => HasEpithet(each) && each.Axis.IsStated, "it may be a species");

    public static Rule EpithetInDoubt { get; } =
        new("epithet, in doubt", Doubtful, HasEpithet, "it could be named as a species, or as a mean or an extreme");

    public static Rule AmongMetadata { get; } =
        new("among metadata", Doubtful, IsCounted, "it stands among others that hold no abundances");

    public static IReadOnlyList<Rule> All { get; } =
    [
        new("total", Ignored, IsTotal, "its name says that it is a total"),
        new("member in sequence", Doubtful, each => IsMember(each) && IsLongSequence(each), "it counts upwards"),
        new("member, huge and flat", Doubtful, IsHugeAndFlatMember, "it is out of all scale, and hardly varies"),
        new("member", Abundance, IsMember, "it is named like its neighbours"),
        new("mostly text", Doubtful, IsMostlyText, "it holds more text than numbers"),
        new("identifier", Ignored, IsIdentifier, "its name is that of an identifier"),
        new("epithet", Abundance, IsSpeciesDespiteEpithet, "it is named and filled like a species"),
        Epithet,
        EpithetInDoubt,
        new("name and values", Ignored, NameAndValuesAgree, $"{Named}, and it {{sign}}"),
        new("place, as stated", Abundance, IsStatedPlace, "it could be named as a sample"),
        new("place", Doubtful, IsPlaceColumn, "it could be named as a sample or as a covariate"),
        new("plain name", Ignored, each => HasPlainName(each) && each.IsOdd, $"{Named}, and unlike its neighbours'"),
        new("name alone", Doubtful, IsNamedOtherwise, Named),
        new("odd name and values", Doubtful, IsOddWithSign, $"{Odd}, and {{sign}}"),
        new("odd name and dense", Doubtful, IsOddAndDense, $"{Odd}, and {Dense}"),
        new("odd name alone", Doubtful, OddNameIsEnough, Odd),
        new("values alone", Doubtful, HasSignBeyondChance, "it {sign}"),
        new("measurements", Doubtful, IsMeasurement, $"it {Dense}, and varies less than counts do"),
    ];

    private static bool IsCounted(Series series) => series.Use == Abundance;

    private static bool IsTotal(Series series) => series is { Role: Role.Total, IsInFamily: false };

    // A code can spell a word by chance, and then only its zeros vouch for it.
    private static bool IsMember(Series series) =>
        series.IsInFamily && (series.Role == Role.Unknown || !series.Profile.IsNeverZero);

    // Counts do not rise by one and the same step eight times running.
    private static bool IsLongSequence(Series series) => series.Profile is { CountsUp: true, Cells: >= 8 };

    // Even a dominant species varies by more than a tenth over five samples.
    private static bool IsHugeAndFlatMember(Series series) =>
        IsMember(series) && series is { IsHuge: true, Profile: { Variation: < 0.1, Cells: >= 5 } };

    private static bool IsMostlyText(Series series) =>
        series is { Role: Role.Unknown, Axis.IsRows: false } && series.Profile.Words > series.Profile.Numbers;

    private static bool IsIdentifier(Series series) => series is { Role: Role.Filler, Axis.IsRows: false };

    // No name tells Stellaria media from "Distancia media", a mean distance.
    private static bool HasEpithet(Series series) =>
        series is { Role: Role.Covariate, Axis.HoldsSamples: false, Sign: null or { SuitsCounts: true } }
        && Names.IsBinomial(series.Name)
        && Vocabulary.SubjectOf(series.Name) is Role.Summary or Role.Day
        && Vocabulary.RoleOf(series.Name.Split(' ', '_', '.')[0]) == Role.Unknown;

    // But a mean or a maximum stands at the edge of a table, and is not zero in a quarter of its samples.
    private static bool IsSpeciesDespiteEpithet(Series series) =>
        HasEpithet(series) && series is { FamilyShare: > 0, IsOutsideFamily: false } or { Profile.Sparsity: >= 0.25 };

    private static bool MayBePlace(Series series) =>
        series.Axis.HoldsSamples && (series.Role == Role.Site || Vocabulary.MayBePlace(series.Name));

    private static bool IsNamedOtherwise(Series series)
    {
        var isLoneCount = series is { IsAlone: true, Role: Role.Count or Role.Measure };
        return series.Role != Role.Unknown && !isLoneCount && !(series.Axis.IsRows && MayBePlace(series));
    }

    private static bool IsPlaceColumn(Series series) => IsNamedOtherwise(series) && MayBePlace(series);

    private static bool IsStatedPlace(Series series) =>
        IsPlaceColumn(series) && series is { Axis.IsStated: true, IsOdd: false };

    private static bool HasPlainName(Series series) =>
        IsNamedOtherwise(series) && Vocabulary.RoleOf(series.Name) is not (Role.Unknown or Role.Count or Role.Measure);

    // A name that only ends in a plain word, as soil_depth does, needs values that counts could not have.
    private static bool NameAndValuesAgree(Series series) =>
        IsNamedOtherwise(series)
        && series.Sign is { } sign
        && (sign.IsFirm || !MayBePlace(series))
        && (HasPlainName(series) || sign is { IsFirm: true, SuitsCounts: false });

    // Two cells fall into a weak pattern too easily.
    private static bool IsOddWithSign(Series series) =>
        series is { IsOdd: true, Sign: not null } && (series.Sign.IsFirm || series.Profile.Cells >= 3);

    private static bool IsOddAndDense(Series series) =>
        series is { IsOdd: true, IsDense: true } && (series.Profile.Cells >= 4 || series.IsOutsideFamily);

    // Only where four names in five agree, or where it stands beyond them. Lists of rows mix their names more freely.
    private static bool OddNameIsEnough(Series series) =>
        series switch
        {
            { IsOdd: false } or { Axis.TrustsNames: true } => false,
            { Axis.IsRows: true } =>
                series is { IsOutsideFamily: true, Axis.HoldsSamples: false, FamilyShare: >= 0.5, Profile.Cells: > 1 },
            _ => series.IsOutsideFamily || series.FamilyShare >= 0.8 || series.IsLowerCaseAmongCapitals,
        };

    // A rare species may be seen once everywhere, and one lone column of small counts may happen to be in order.
    private static bool HasSignBeyondChance(Series series)
    {
        var isRareEverywhere = series is { Axis.IsRows: true, Profile: { IsConstant: true, Least: <= 3 } };
        var isLikeSmallCounts = series.Profile is { Least: < 100, Padded: 0 } && !IsLongSequence(series);
        var isChance = isRareEverywhere || (series.IsAlone && (series.Profile.IsConstant || isLikeSmallCounts));
        var isOutsider = series is { Sign: not null, IsDense: true, FamilyShare: >= 0.75 };
        return isOutsider || (series.Sign is { IsFirm: true } && !isChance);
    }

    // It takes six cells to judge how much a column varies.
    private static bool IsMeasurement(Series series) =>
        series is { IsDense: true, HasCommonNeighbour: false, Axis.IsRows: false }
        && series.Profile is { Cells: >= 6, IsSteady: true };
}
