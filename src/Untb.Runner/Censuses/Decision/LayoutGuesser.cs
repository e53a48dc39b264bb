namespace Untb.Runner.Censuses;

/// <summary>
/// Tells a table's layout from its names and values alone. The first rule that applies decides, and a table that fits
/// none raises a <see cref="Doubt"/>.
/// </summary>
/// <param name="table">The table.</param>
/// <param name="species">The columns that name a row's species, if any were found.</param>
internal sealed class LayoutGuesser(Candidates table, IReadOnlyList<Field> species)
{
    private readonly CountChooser _counts = new(table, species);
    private readonly LayoutMaker _make = new(table);
    private readonly bool _rowsMostlyDiffer = table.AreListed(species);

    public IReadOnlyList<LayoutRule> Rules => species.Count > 0 ? WithSpecies : WithoutSpecies;

    private LayoutRule[] WithSpecies =>
        [
            new("species of hosts", SpeciesAreHosts, () => _make.Matrix(Layout.SiteRows, [])),
            new("named count", HasClearCount, ListedByName),
            new("rival counts", HasRivalCounts, Ask),
            new("tagged individuals", () => table.HasIndividuals && RowsLookUncounted(), Individuals),
            new("species by samples", IsSpeciesBySamples, () => _make.Matrix(Layout.SpeciesRows, species)),
            new("sample or count", () => table.CouldBeSample(species), Ask),
            new("only number", HasOnlyOneCount, ListedAlone),
            new("bare individuals", () => RowsLookUncounted() && !_counts.Open.Exists(IsWhole), Individuals),
            new("unclear", () => true, Ask),
        ];

    private LayoutRule[] WithoutSpecies =>
        [
            new("lone column", () => table.Fields is [{ IsNumeric: true }] && !HasSites, LoneColumn),
            new("no counts", () => (table.HasIndividuals ? _counts.Open : _counts.Numbers).Count == 0, Individuals),
            new("list of counts", IsListOfCounts, ListedAlone),
            new("records", LooksLikeRecords, Ask),
            new("matrix", () => true, () => _make.MatrixEitherWay([], Counts)),
        ];

    private Frame Frame => table.Frame;

    private List<Field> Counts => _counts.Open.Count > 0 ? _counts.Open : _counts.Numbers;

    private bool HasSites => table.Sites.Count > 0;

    private bool CouldBeMatrix => _rowsMostlyDiffer && !HasSites;

    public Layout Guess()
    {
        var rule = Rules.First(rule => rule.Applies());
        table.Findings.Rules.Add(rule.Name);
        return rule.Read();
    }

    private static bool IsWhole(Field field) => field.Profile.IsWhole;

    // The species of a host or a dominant, beside the counts of others.
    private bool SpeciesAreHosts() =>
        !CouldBeMatrix && table.GivenSpecies.Count == 0 && _counts.Named.Count == 0 && NumbersAreHeadedBySpecies();

    private bool NumbersAreHeadedBySpecies() =>
        _counts.Open is { Count: > 1 } open && 2 * open.Count(each => Names.IsSpecies(each.Name)) > open.Count;

    private bool HasClearCount() => _counts.Named is [var named] && _counts.IsClear(named, CouldBeMatrix);

    // Hints, such as north_count and south_count, can name the samples of a matrix.
    private bool HasRivalCounts() =>
        _counts.Named.Exists(field => !CouldBeMatrix || field.Role is not (Role.Unknown or Role.Total or Role.Filler));

    // More than three individuals that are all of different species, beside numbers, are more likely to be counted.
    private bool RowsLookUncounted() =>
        (_counts.Open.Count == 0 || !_rowsMostlyDiffer)
        && !(
            Frame.RowCount > 3
            && Frame.Distinctness([.. table.Strata, .. table.Sites, .. species]) == 1
            && _counts.Offered.Count > 0
        );

    private bool IsSpeciesBySamples() => CouldBeMatrix && _counts.Numbers.Count > 1 && !table.HasIndividuals;

    // Beside a sex or a length, a number of no known name may as well be another trait.
    private bool HasOnlyOneCount() =>
        _counts.Open.Count == 1
        && _rowsMostlyDiffer
        && !table.HasIndividuals
        && (CouldBeMatrix || !_counts.Numbers.Exists(field => field.Role == Role.Trait));

    private bool IsListOfCounts()
    {
        var texts = table.Texts;
        var isNamed = _counts.Named.Count == 1;
        var isOnlyNumber = _counts.Numbers.Count == 1;
        var hasShapeOfList = (Frame.HasHeader ? texts.Count == 1 : isOnlyNumber) && (isOnlyNumber || HasSites);

        // Where no text tells the rows apart, another number may be a code of species. In a melted matrix, either of
        // two keys could be the species.
        var others = _counts.Numbers.Except(_counts.Open).Where(field => field.Word != "rank").ToList();
        var mayBeNumbered = texts.Count == 0 && others.Count > 0 && !table.AreListed(table.RowNames);
        var hasTwoKeys = texts.Count > 0 && others.Exists(field => field.Role == Role.Unknown);
        return _counts.Open.Count == 1
            && (isNamed || hasShapeOfList)
            && !mayBeNumbered
            && ((isNamed && !hasTwoKeys) || table.AreListed(texts));
    }

    // A matrix has its labels first, and several columns of numbers. Of its samples' names, three in four differ.
    private bool LooksLikeRecords()
    {
        var labelsRepeat = HasSites
            ? Frame.Distinctness([.. table.Strata, .. table.Sites]) < 0.75
                && _counts.Open.Count <= RecordOffers.MostCounts
            : table.RowNames.Count > 0 && !table.AreListed(table.RowNames);
        var areLate = !Frame.HasHeader && table.Texts is [var first, ..] && first.Index > _counts.Numbers[0].Index;
        return (labelsRepeat && !NumbersAreHeadedBySpecies())
            || areLate
            || (_counts.Open.Count == 1 && table.Texts.Count > 1);
    }

    private Layout LoneColumn()
    {
        var lone = table.Fields[0];
        if (lone is { Role: not (Role.Unknown or Role.Count or Role.Measure or Role.Total), IsEmpty: false })
        {
            var answer = Answer.Of(CensusKeys.Count, table.Reference(lone));
            throw new Doubt($"the only column, {lone}, is not named like counts", [answer]);
        }

        table.Findings.Note([lone], Use.Abundance, "it is the only column");
        return new Layout(Layout.Counts, [], [], [lone]);
    }

    private Layout ListedByName() => ListedBy(_counts.Named[0], "its name says that it holds the counts");

    private Layout ListedAlone() => ListedBy(_counts.Open[0], "it is the only column that could hold the counts");

    private Layout ListedBy(Field count, string reason)
    {
        table.Findings.Note([count], Use.Abundance, reason);
        return _make.Listed(species, [count]);
    }

    private Layout Individuals() => _make.Individuals(species);

    private Layout Ask() => throw new RecordOffers(table).Unclear(species, _counts);

    /// <summary>A shape of table, by the name that tests call it, and how to read one.</summary>
    public sealed record LayoutRule(string Name, Func<bool> Applies, Func<Layout> Read);
}
