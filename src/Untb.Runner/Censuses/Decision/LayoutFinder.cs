namespace Untb.Runner.Censuses;

/// <summary>
/// Decides what a row of a table is, from the user's flags and then its format. What those leave open goes to the
/// <see cref="LayoutGuesser"/>. Where more than one reading is plausible it raises a <see cref="Doubt"/> instead.
/// </summary>
internal sealed class LayoutFinder(Candidates table)
{
    private readonly LayoutMaker _make = new(table);

    private Frame Frame => table.Frame;

    public Layout Find()
    {
        if (table.HasTimesInHeader)
        {
            return TimeHeader.Find(table);
        }

        if (Spectra.Find(table) is { } spectrum)
        {
            return spectrum;
        }

        var stated = StatedLayout();
        if (stated == Layout.SiteRows)
        {
            return _make.Matrix(Layout.SiteRows, []);
        }

        if (stated == Layout.Counts)
        {
            return new Layout(Layout.Counts, [], [], Count([]));
        }

        var species = new SpeciesChooser(table).Choose();
        return stated switch
        {
            Layout.SpeciesRows => _make.Matrix(Layout.SpeciesRows, species),
            Layout.Long => new Layout(Layout.Long, _make.SpeciesOrOnlyText(species), table.Sites, Count(species)),
            Layout.Individuals => _make.Individuals(species),
            _ => Unstated(species),
        };
    }

    // The user's, or else the format's. Naming a column of counts overrides the format's layout too.
    private string StatedLayout()
    {
        if (table.GivenLayout != Layout.Auto || table.Options.Find(CensusKeys.Count) is not null)
        {
            return table.GivenLayout;
        }

        return Frame.Sheet.IsRecords ? Layout.Long : Frame.Format?.Layout ?? Layout.Auto;
    }

    private Layout Unstated(IReadOnlyList<Field> species)
    {
        var given = table.GivenAmounts;
        if (table.Options.Has(CensusKeys.Count))
        {
            return _make.Listed(species, given);
        }

        if (given.Count > 0)
        {
            var rowsNameBoth = species.Count > 0 && table.Sites.Count > 0;
            var arePartsOfOneCount = rowsNameBoth && Names.Leaning([.. given.Select(field => field.Name)]) <= 0;
            return arePartsOfOneCount ? _make.Listed(species, given) : _make.MatrixEitherWay(species, given);
        }

        if (Frame.Format is not null && species.Count > 0)
        {
            var amounts = CountsOf(Frame.Format);
            return amounts.Count > 0 ? _make.Listed(species, amounts) : _make.Individuals(species);
        }

        return new LayoutGuesser(table, species).Guess();
    }

    // The column of counts, in a layout that is known to have one.
    private IReadOnlyList<Field> Count(IReadOnlyList<Field> species)
    {
        if (table.GivenAmounts.Count > 0)
        {
            return table.GivenAmounts;
        }

        var known = Frame.Format is { Layout: null } ? CountsOf(Frame.Format) : [];
        if (known.Count > 0)
        {
            return known;
        }

        var counts = new CountChooser(table, species);
        var likeliest = counts.Named.Count > 0 ? counts.Named : counts.Open;
        if (likeliest.Count == 1)
        {
            table.Findings.Note(likeliest, Use.Abundance, "it is the likeliest column to hold the counts");
            return likeliest;
        }

        table.Findings.Note(counts.Offered, Use.Doubtful, "it could hold the counts");
        throw new Doubt(
            "no one column clearly holds the counts",
            counts.Offered.Select(field => Answer.Of(CensusKeys.Count, table.Reference(field)))
        );
    }

    private List<Field> CountsOf(KnownFormat format)
    {
        List<Field> found;
        if (format.Amounts is { } isAmount)
        {
            found = [.. table.Free.Where(field => isAmount(field))];
        }
        else
        {
            var present = (format.Count?.Split('|') ?? []).Select(Frame.Columns.Find).OfType<Field>();
            found = [.. present.Intersect(table.Free).Where(field => !field.IsEmpty).Take(1)];
        }

        table.Findings.Note(found, Use.Abundance, $"{format.Name} has its counts there");
        return found;
    }
}
