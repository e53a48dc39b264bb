namespace Untb.Runner.Censuses;

/// <summary>Tables whose rows are an abundance and how many species have it.</summary>
internal static class Spectra
{
    /// <summary>The layout, or null if the table is no spectrum.</summary>
    public static Layout? Find(Candidates table)
    {
        if (table.GivenLayout == Layout.Spectrum)
        {
            return Stated(table);
        }

        var isOpen =
            table.GivenLayout == Layout.Auto
            && table.Frame is { Format: null, Sheet.IsRecords: false }
            && table.GivenSpecies.Count + table.GivenAmounts.Count == 0;
        var hasLabels = table.Texts.Exists(field => field.Name.Length > 0 || !table.Frame.HasHeader);
        if (!isOpen || hasLabels || table.Numbers is not [var one, var other])
        {
            return null;
        }

        var (abundance, species) = Likeness(one) > Likeness(other) ? (other, one) : (one, other);
        var isNamedOtherwise =
            abundance.Role is not (Role.Unknown or Role.Count)
            || species.Role is not (Role.Unknown or Role.Count or Role.Species or Role.Summary);
        if (isNamedOtherwise || !IsLadder(table, abundance) || !species.Profile.IsWhole)
        {
            return null;
        }

        // Codes of species would all differ, and numbers of species repeat.
        var repeats = table.Frame.Distinctness([.. table.Strata, .. table.Sites, species]) < 1;
        var isNamedAsSpectrum = abundance.Role == Role.Count && Likeness(species) > 0;
        if (isNamedAsSpectrum && (repeats || species.Role != Role.Species))
        {
            return Noted(table, abundance, species, "the names and the rising abundances are those of a spectrum");
        }

        var speciesAreNumbered = species.Role == Role.Species && species.Profile.CountsUp;
        if (speciesAreNumbered && abundance.Role == Role.Count)
        {
            return null;
        }

        table.Findings.Note([one, other], Use.Doubtful, "the table could be a spectrum");
        Answer AsList(Field labels, Field counts) =>
            table
                .As(Layout.SpeciesRows)
                .And(CensusKeys.Species, table.Reference(labels))
                .And(CensusKeys.Count, table.Reference(counts));

        // A column that counts upwards is more likely to number the species.
        List<Answer> answers = [table.As(Layout.Spectrum), AsList(one, other)];
        if (abundance.Profile.CountsUp)
        {
            answers.Reverse();
        }

        if (!repeats)
        {
            answers.Add(AsList(other, one));
        }

        var both = table.Reference(one, other);
        answers.Add(table.As(Layout.SpeciesRows).And(CensusKeys.Columns, both));
        answers.Add(table.As(Layout.SiteRows).And(CensusKeys.Columns, both));
        throw new Doubt(
            $"column {abundance} could hold abundances, and column {species} how many species have each",
            answers
        );
    }

    // "Number of species" is more like a number of species than "Individuals per species" is.
    private static int Likeness(Field field)
    {
        if (field.Role is Role.Species or Role.Summary)
        {
            return 2;
        }

        var isPerSpecies = field.Word.Contains("perspecies", StringComparison.Ordinal);
        return Vocabulary.HintOf(field.Name) == Role.Species && !isPerSpecies ? 1 : 0;
    }

    // Whole abundances that rise within each sample.
    private static bool IsLadder(Candidates table, Field abundance)
    {
        var rows = table.Frame.Sample;
        List<Field> sample = [.. table.Strata.Except(table.Groups), .. table.Sites];
        bool Rises(Line before, Line row) =>
            row[abundance.Index].Number > before[abundance.Index].Number
            || sample.Exists(field => !row[field.Index].Equals(before[field.Index]));

        var hasRuns = sample.Count == 0 || table.Frame.Distinctness(sample) <= 0.5;
        return rows.Count >= 3
            && hasRuns
            && abundance.Profile.IsWhole
            && rows.Zip(rows.Skip(1), Rises).All(rises => rises);
    }

    private static Layout Stated(Candidates table)
    {
        var rest = table.Numbers.FindAll(field => field.Role != Role.Filler && !field.IsEmpty);
        var species = table.GivenSpecies.Count > 0 ? table.GivenSpecies[0] : rest.OrderBy(Likeness).LastOrDefault();
        rest.RemoveAll(field => field == species);
        var abundances = table.GivenAmounts.Count > 0 ? table.GivenAmounts : rest;
        if (species is null || abundances.Count != 1)
        {
            throw table.Findings.Refusal(
                "a spectrum needs two columns of numbers; name the abundances with --count, and how many species "
                    + "have each with --species"
            );
        }

        return Noted(table, abundances[0], species, "the layout is a spectrum");
    }

    private static Layout Noted(Candidates table, Field abundance, Field species, string reason)
    {
        table.Findings.Note([abundance], Use.Abundance, reason);
        table.Findings.Note([species], Use.Species, $"it holds how many species have each abundance: {reason}");
        return new Layout(Layout.Spectrum, [species], table.Sites, [abundance]);
    }
}
