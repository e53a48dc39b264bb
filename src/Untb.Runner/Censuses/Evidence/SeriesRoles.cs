namespace Untb.Runner.Censuses;

/// <summary>What the names of a table's columns, or rows, say of them when they are read side by side.</summary>
internal static class SeriesRoles
{
    // A word that most of the names end in, as in "plot A no", describes them all and marks none.
    public static Dictionary<Series, Role> Of(IReadOnlyList<Series> all)
    {
        var hints = all.ToDictionary(series => series, series => Vocabulary.HintOf(series.Name));
        var areHintsCommon = all.Count > 1 && hints.Values.All(hint => hint != Role.Unknown);
        var hasCoordinates = all.Count(series => series.Name is "x" or "y" or "X" or "Y") == 2;
        var areLetters = all.Count(series => series.Name.Length == 1) > 2;
        Role RoleOf(Series series)
        {
            var isRowNumberFromR = series is { Name: "X", Profile: { CountsUp: true, Least: 1 } };
            if (isRowNumberFromR && !areLetters && !hasCoordinates)
            {
                return Role.Filler;
            }

            if (series.Name.Length == 1)
            {
                var isCoordinate = hasCoordinates && series.Name is "x" or "y" or "X" or "Y";
                return isCoordinate && !areLetters ? Role.Covariate : Role.Unknown;
            }

            var role = Vocabulary.RoleOf(series.Name);

            // "Hyla sp. n." ends in a word for a count.
            var isTaxon =
                hints[series] == Role.Species
                || (hints[series] == Role.Count && Names.IsBinomial(series.Name))
                || (hints[series] == Role.Covariate && Vocabulary.IsKnownTaxon(series.Name));
            var hint = areHintsCommon || isTaxon ? Role.Unknown : hints[series];
            return role == Role.Unknown ? hint : role;
        }

        return all.ToDictionary(series => series, RoleOf);
    }
}
