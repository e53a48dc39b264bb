namespace Untb.Runner.Censuses;

/// <summary>Compares each column, or row, of a table of counts with the others, and has the rules judge it.</summary>
internal static class Neighbours
{
    // More covariates than this in one block are seldom all unknown.
    private const int WidestMetadata = 6;

    public static void Judge(List<Series> all)
    {
        NoteRoles(all);
        NoteLeadingCovariates(all);
        NoteNames(all);
        NoteValues(all);
        foreach (var series in all)
        {
            Rule.Apply(SeriesRules.All, series);
        }

        DoubtAmongMetadata(all, all.Count);
        DoubtAmongMetadata(all.AsEnumerable().Reverse(), all.Count);
    }

    private static void NoteRoles(List<Series> all)
    {
        // A word that all the names end in, as in "plot A no", describes them all and marks none.
        var areAllHinted = all.Count > 1 && all.TrueForAll(series => Vocabulary.HintOf(series.Name) != Role.Unknown);
        var hasCoordinates = all.Count(series => series.Name is "x" or "y" or "X" or "Y") == 2;
        var areLetters = all.Count(series => series.Name.Length == 1) > 2;
        foreach (var series in all)
        {
            // R calls its row numbers X. "Hyla sp. n." ends in a word for a count.
            var hint = Vocabulary.HintOf(series.Name);
            var isTaxon = hint == Role.Species || (hint == Role.Count && Names.IsBinomial(series.Name));
            series.Role = series.Name switch
            {
                "x" or "y" or "X" or "Y" when hasCoordinates && !areLetters => Role.Covariate,
                "X" when series.Profile is { CountsUp: true, Least: 1 } && !areLetters => Role.Filler,
                { Length: 1 } => Role.Unknown,
                _ when Vocabulary.RoleOf(series.Name) is not Role.Unknown and var role => role,
                _ => areAllHinted || isTaxon ? Role.Unknown : hint,
            };
        }
    }

    // "Distance to water" starts with a covariate, but so does "Long tailed tit". So one such column must have values
    // that bear it out: fractions beside whole numbers, or no zero in six rows beside a column that has some.
    private static void NoteLeadingCovariates(List<Series> all)
    {
        var open = all.FindAll(each => each is { Role: Role.Unknown, Axis: { IsRows: false, HoldsSamples: false } });
        var led = open.FindAll(series => Vocabulary.StartsWithCovariate(series.Name));
        var others = open.Except(led).Select(series => series.Profile).ToList();
        bool IsBorneOut(Series series) =>
            (series.Profile.Fractions > 0 && others.Exists(other => other.IsWhole))
            || (series.Profile is { IsNeverZero: true, Cells: >= 6 } && others.Exists(other => !other.IsNeverZero));

        var isAnyBorneOut = led.Exists(IsBorneOut);
        foreach (var series in led.Where(each => IsBorneOut(each) || (isAnyBorneOut && !Names.IsBinomial(each.Name))))
        {
            series.Role = Role.Covariate;
        }
    }

    private static void NoteNames(List<Series> all)
    {
        var named = all.FindAll(series => series.Name.Length > 0);
        var family = NameFamily.Of([.. named.Where(series => series.Role == Role.Unknown).Select(each => each.Name)]);
        if (family is null)
        {
            return;
        }

        foreach (var series in named)
        {
            series.IsInFamily = family.Includes(series.Name) && (series.Role == Role.Unknown || family.IsCodes);
            var mayBelong = series.Axis.HoldsSamples ? Names.MayBeControl(series.Name) : Names.MayBeTaxon(series.Name);
            var isNear = series.Role == Role.Unknown && (mayBelong || family.Resembles(series.Name));
            series.IsOdd = !series.IsInFamily && !isNear;
        }

        var first = all.FindIndex(series => series.IsInFamily);
        var last = all.FindLastIndex(series => series.IsInFamily);
        var areCapitalised = all.TrueForAll(series => !series.IsInFamily || char.IsUpper(series.Name[0]));
        var areBinomials = 2 * named.Count(series => Names.IsBinomial(series.Name)) > named.Count;
        foreach (var (index, series) in all.Index())
        {
            series.IsWrittenLikeBinomials = areBinomials && Names.HasShapeOfBinomial(series.Name);
            series.FamilyShare = family.Share;
            series.IsOutsideFamily = index < first || index > last;
            series.IsLowerCaseAmongCapitals = areCapitalised && series.Name is [var start, ..] && char.IsLower(start);
            series.IsInFamily &= family.Vouches;
        }

        // Lists mix Latin names with common ones. Where odd names stand among the others, one more means nothing.
        var odd = named.FindAll(series => series is { IsOdd: true, Role: Role.Unknown });
        var inside = odd.FindAll(series => !series.IsOutsideFamily);
        if (inside.Count > 1 || (inside is [{ Profile.IsNeverZero: false }] && family.Share < 0.8))
        {
            foreach (var series in odd)
            {
                series.IsOdd = series.IsLowerCaseAmongCapitals && (series.IsOutsideFamily || family.Vouches);
            }
        }
    }

    private static void NoteValues(List<Series> all)
    {
        var others = all.Where(series => series.Role == Role.Unknown && series.Profile.Present > 0)
            .Select(series => series.Profile)
            .ToList();
        var medianSparsity = others.Select(other => other.Sparsity).Order().ElementAtOrDefault(others.Count / 2);
        var areMostlyWhole = 2 * others.Count(other => other.Fractions == 0) > others.Count;
        var hasCommon = others.Exists(other => other.Sparsity < 0.15 && !other.IsSteady);

        // What is sometimes zero or small is surely counted. Without any such, nothing is out of scale.
        var counted = others.Where(other => !other.IsNeverZero || other.Least < 20);
        var greatestCount = counted.Select(other => other.Greatest).DefaultIfEmpty(double.NaN).Max();
        foreach (var series in all)
        {
            series.IsHuge = IsOutOfScale(series.Profile, greatestCount);
            series.Sign = Sign.In(series.Profile) ?? Sign.Beside(series, areMostlyWhole);
            series.IsDense = series.Profile is { IsNeverZero: true, Cells: >= 3 } && medianSparsity >= 0.3;
            series.HasCommonNeighbour = hasCommon;
            series.HasNamedNeighbours = all[0].Name.Length > 0;
            series.IsAlone = all.Count == 1;
        }
    }

    // Values that hardly vary are unlike counts already, so fewer of them and a smaller gap will do.
    private static bool IsOutOfScale(Profile profile, double greatestCount)
    {
        var (fewestCells, factor) = profile.Variation < 0.3 ? (3, 5) : (4, 20);
        return profile is { IsNeverZero: true, Cells: >= 2, Least: >= 100 }
            && profile.Least > factor * greatestCount
            && (profile.Cells >= fewestCells || profile.Least >= 10_000);
    }

    // Metadata comes in a block at one end, so what stands beyond some of it is suspect too.
    private static void DoubtAmongMetadata(IEnumerable<Series> fromEnd, int count)
    {
        var block = fromEnd.Take(Math.Min(WidestMetadata, count / 2)).TakeWhile(each => !each.IsInFamily).ToList();
        var last = block.FindLastIndex(each => each.Use != Use.Abundance && each.Role is Role.Covariate or Role.Trait);
        foreach (var series in block.Take(last))
        {
            Rule.Apply([SeriesRules.AmongMetadata], series);
        }
    }
}
