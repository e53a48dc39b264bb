namespace Untb.Runner.Censuses;

/// <summary>Completes a layout whose kind is decided, by finding the columns that it still lacks.</summary>
internal sealed class LayoutMaker(Candidates table)
{
    private readonly RecordOffers _offers = new(table);

    /// <summary>A row for each count.</summary>
    public Layout Listed(IReadOnlyList<Field> species, IReadOnlyList<Field> amounts)
    {
        var hasLabels = species.Count > 0 || table.SpeciesTexts.Count > 0;
        var labels = hasLabels ? SpeciesOrOnlyText(species) : [.. table.RowNames.Except(table.Texts)];
        if (table.Sites.Count > 0 || amounts.Count > 1)
        {
            return new Layout(Layout.Long, labels, table.Sites, amounts);
        }

        return new Layout(labels.Count > 0 ? Layout.SpeciesRows : Layout.Counts, labels, table.Sites, amounts);
    }

    /// <summary>A row for each individual.</summary>
    public Layout Individuals(IReadOnlyList<Field> species) =>
        new(Layout.Individuals, SpeciesOrOnlyText(species), table.Sites, []);

    public Layout Matrix(string name, IReadOnlyList<Field> species) => new MatrixFinder(table, name, species).Find();

    /// <summary>A matrix whose labels must show whether its rows are samples or species.</summary>
    public Layout MatrixEitherWay(IReadOnlyList<Field> species, IReadOnlyList<Field> amounts)
    {
        if (table.Sites.Count > 0)
        {
            return Matrix(Layout.SiteRows, species);
        }

        var hasOneColumn = amounts.Count == 1 && table.Numbers.Count <= 1;
        if (species.Count > 0 || hasOneColumn)
        {
            return Matrix(Layout.SpeciesRows, species);
        }

        var labels = table.RowNames;
        var rowsLikeSpecies = Names.Leaning([.. labels.SelectMany(table.Frame.LabelsOf)]);
        var columnsLikeSpecies = Names.Leaning([.. amounts.Select(field => field.Name)]);
        if (rowsLikeSpecies > columnsLikeSpecies)
        {
            return Matrix(Layout.SpeciesRows, []);
        }

        var areBareSamples = labels.Count == 0 && (table.Frame.RowCount == 1 || table.HasTimes);
        if (rowsLikeSpecies < columnsLikeSpecies || areBareSamples)
        {
            return Matrix(Layout.SiteRows, []);
        }

        List<Answer> answers = [table.As(Layout.SiteRows), table.As(Layout.SpeciesRows)];

        // A matrix of ten rows or more has zeros. Records have none, and some key that comes again and again.
        var areRecords =
            table.Frame.RowCount >= 10
            && amounts.All(field => field.Profile.IsNeverZero)
            && _offers.Labels().Any(field => table.Frame.Distinctness([field]) <= 0.5);
        if (table.GivenAmounts.Count == 0 && (areRecords || table.Numbers.Count <= RecordOffers.MostCounts))
        {
            var records = _offers.AsRecords([], new CountChooser(table, [])).ToList();
            answers = areRecords ? [.. records.Take(3), .. answers, .. records.Skip(3)] : [.. answers, .. records];
        }

        if (!table.HasTimes && TimeHeader.AreYears(amounts))
        {
            answers = [Answer.Of(CensusKeys.Time, TimeHeader.Name), .. answers];
        }

        throw new Doubt("the names do not show whether its rows are samples or species", answers);
    }

    public IReadOnlyList<Field> SpeciesOrOnlyText(IReadOnlyList<Field> species)
    {
        if (species.Count > 0)
        {
            return species;
        }

        if (table.SpeciesTexts is [var only])
        {
            table.Findings.Note([only], Use.Species, "it is the only column of labels");
            return [only];
        }

        var labels = _offers.Labels().ToList();
        table.Findings.Note(labels, Use.Doubtful, "it could name the species");
        throw new Doubt(
            "no one column clearly names the species",
            labels.Select(field => Answer.Of(CensusKeys.Species, table.Reference(field)))
        );
    }
}
