namespace Untb.Runner.Censuses;

/// <summary>
/// Tells a table's layout from its names and values alone. The rules are tried in order, and a table that fits none
/// raises a <see cref="Doubt"/>.
/// </summary>
internal sealed class LayoutGuesser
{
    private const string OnlyCandidate = "it is the only column that could hold the counts";

    private readonly Candidates _table;
    private readonly IReadOnlyList<Field> _species;
    private readonly CountChooser _counts;
    private readonly LayoutMaker _make;

    private LayoutGuesser(Candidates table, IReadOnlyList<Field> species)
    {
        _table = table;
        _species = species;
        _counts = new CountChooser(table, species);
        _make = new LayoutMaker(table);
    }

    private Frame Frame => _table.Frame;

    private bool HasSites => _table.Sites.Count > 0;

    /// <param name="table">The table.</param>
    /// <param name="species">The columns that name a row's species, if any were found.</param>
    public static Layout Guess(Candidates table, IReadOnlyList<Field> species)
    {
        var guesser = new LayoutGuesser(table, species);
        return species.Count > 0 ? guesser.WithSpecies() : guesser.WithoutSpecies();
    }

    private Layout WithSpecies()
    {
        var rowsMostlyDiffer = _table.AreListed(_species);
        var couldBeMatrix = rowsMostlyDiffer && !HasSites;
        if (!couldBeMatrix && SpeciesColumnNamesHosts())
        {
            return _make.Matrix(Layout.SiteRows, []);
        }

        if (_counts.Named is [var named] && _counts.IsClear(named, couldBeMatrix))
        {
            return ListedBy(named, "its name says that it holds the counts");
        }

        var countNamesAreSamples = couldBeMatrix && CountNamesAreOnlyHints();
        if (_counts.Named.Count > 0 && !countNamesAreSamples)
        {
            throw Unclear();
        }

        var rowsLookUncounted = (_counts.Open.Count == 0 || !rowsMostlyDiffer) && !HasOneRowPerSpeciesBesideNumbers();
        if (rowsLookUncounted && _table.HasIndividuals)
        {
            return _make.Individuals(_species);
        }

        if (couldBeMatrix && _counts.Numbers.Count > 1 && !_table.HasIndividuals)
        {
            return _make.Matrix(Layout.SpeciesRows, _species);
        }

        var sampleColumnCouldHoldCounts = _table.CouldBeSample(_species);
        if (sampleColumnCouldHoldCounts)
        {
            throw Unclear();
        }

        // Beside a sex or a length, a number of no known name may as well be another trait.
        var hasTraitColumn = _counts.Numbers.Exists(field => field.Role == Role.Trait);
        var describesIndividuals = _table.HasIndividuals || (hasTraitColumn && !couldBeMatrix);
        if (_counts.Open is [var only] && rowsMostlyDiffer && !describesIndividuals)
        {
            return ListedBy(only, OnlyCandidate);
        }

        if (rowsLookUncounted && !_counts.Open.Exists(CountChooser.IsCountLike))
        {
            return _make.Individuals(_species);
        }

        throw Unclear();
    }

    private Layout WithoutSpecies()
    {
        if (_table.Fields is [{ IsNumeric: true } lone] && !HasSites)
        {
            return LoneColumn(lone);
        }

        var hasNoCounts = _counts.Numbers.Count == 0 || (_table.HasIndividuals && _counts.Open.Count == 0);
        if (hasNoCounts)
        {
            return _make.Individuals([]);
        }

        if (_counts.Open is [var only] && IsListOfCounts(only))
        {
            return ListedBy(only, OnlyCandidate);
        }

        var hasOneNumberBesideSeveralLabels = _counts.Open.Count == 1 && _table.Texts.Count > 1;
        if (LabelsRepeatAsInRecords() || LabelsFollowNumbersWithoutHeader() || hasOneNumberBesideSeveralLabels)
        {
            throw Unclear();
        }

        return _make.MatrixEitherWay([], _counts.Open.Count > 0 ? _counts.Open : _counts.Numbers);
    }

    // The species of a host or a dominant, beside the counts of others.
    private bool SpeciesColumnNamesHosts() =>
        _table.GivenSpecies.Count == 0 && _counts.Named.Count == 0 && NumbersAreHeadedBySpecies();

    private bool NumbersAreHeadedBySpecies()
    {
        var open = _counts.Open;
        var likeSpecies = open.Count(field => Names.IsBinomial(field.Name) || Names.IsFeature(field.Name));
        return open.Count > 1 && 2 * likeSpecies > open.Count;
    }

    // Hints, such as north_count and south_count, can name the samples of a matrix.
    private bool CountNamesAreOnlyHints() =>
        _counts.Named.TrueForAll(field => field.Role is Role.Unknown or Role.Total or Role.Filler);

    // Individuals that are all of different species, beside numbers: those are more likely to be their counts.
    private bool HasOneRowPerSpeciesBesideNumbers() =>
        Frame.RowCount > 3 && Frame.Distinctness([.. _table.Sites, .. _species]) == 1 && _counts.Offered.Any();

    // Whether the one column that could hold counts does, in a table that has no known column of species.
    private bool IsListOfCounts(Field count)
    {
        var texts = _table.Texts;
        var isNamedAsCount = _counts.Named.Count == 1;
        var isOnlyNumber = _counts.Numbers.Count == 1;
        var hasShapeOfList = Frame.HasHeader ? texts.Count == 1 : isOnlyNumber;
        var looksLikeList = hasShapeOfList && (isOnlyNumber || HasSites);
        if (!isNamedAsCount && !looksLikeList)
        {
            return false;
        }

        if (SpeciesMayBeNumbered())
        {
            return false;
        }

        // In a melted matrix either of two keys could be the species.
        var hasNumericKey = _counts.Numbers.Exists(field => field != count && field.Role == Role.Unknown);
        var hasTwoKeys = hasNumericKey && texts.Count > 0;
        return (isNamedAsCount && !hasTwoKeys) || _table.AreListed(texts);
    }

    // No text and no row names tell the rows apart, so another column of numbers may hold codes of species.
    private bool SpeciesMayBeNumbered() =>
        _table.Texts.Count == 0
        && _counts.Numbers.Count(field => field.Word != "rank") > 1
        && !_table.AreListed(_table.RowNames);

    // Labels that repeat beside a few numbers are more like records than like a matrix.
    private bool LabelsRepeatAsInRecords()
    {
        if (!HasSites)
        {
            var rowNames = _table.RowNames;
            return rowNames.Count > 0 && Frame.Distinctness(rowNames) < 0.6;
        }

        var sitesRepeat = Frame.Distinctness(_table.Sites) < 0.75;
        return sitesRepeat && _counts.Open.Count <= RecordOffers.MostCounts && !NumbersAreHeadedBySpecies();
    }

    // A matrix has its labels first.
    private bool LabelsFollowNumbersWithoutHeader() =>
        !Frame.HasHeader && _table.Texts is [var first, ..] && first.Index > _counts.Numbers[0].Index;

    private Layout LoneColumn(Field lone)
    {
        var mayBeCounts = lone.Role is Role.Unknown or Role.Count or Role.Measure or Role.Total;
        if (!mayBeCounts && !lone.IsEmpty)
        {
            throw new Doubt(
                $"the only column, {lone}, is not named like counts",
                [Answer.Of(CensusKeys.Count, _table.Reference(lone))]
            );
        }

        _table.Findings.Note([lone], Use.Abundance, "it is the only column");
        return new Layout(Layout.Counts, [], [], [lone]);
    }

    private Layout ListedBy(Field count, string reason)
    {
        _table.Findings.Note([count], Use.Abundance, reason);
        return _make.Listed(_species, [count]);
    }

    private Doubt Unclear() => new RecordOffers(_table).Unclear(_species, _counts);
}
