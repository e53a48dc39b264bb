namespace Untb.Runner.Censuses;

/// <summary>Finds the column, or columns, that say which species a row is about.</summary>
internal sealed class SpeciesChooser(Candidates table)
{
    private Frame Frame => table.Frame;

    /// <summary>None if no column is named or filled like one of species.</summary>
    public IReadOnlyList<Field> Choose()
    {
        if (table.GivenSpecies.Count > 0)
        {
            return table.GivenSpecies;
        }

        var (species, reason) = FromFormat() ?? FromEvidence();
        table.Findings.Note(species, Use.Species, reason);
        return species;
    }

    private (IReadOnlyList<Field> Species, string Reason)? FromFormat()
    {
        foreach (var way in Frame.Format?.Species ?? [])
        {
            var fields = way.Split('+').Select(Frame.Columns.Find).ToList();
            if (fields.TrueForAll(field => field is { IsEmpty: false } && table.Free.Contains(field)))
            {
                return (WithGenus([.. fields.OfType<Field>()]), $"{Frame.Format!.Name} names the species there");
            }
        }

        return null;
    }

    private (IReadOnlyList<Field> Species, string Reason) FromEvidence()
    {
        var named = table
            .Free.Where(field => field.Role is Role.Species or Role.Epithet || IsHinted(field))
            .Where(field => !field.IsEmpty && !table.IsOneOfMany(field))
            .ToList();
        if (table.RowNames is [var first] && !named.Contains(first) && HoldsFeatures(first))
        {
            return ([first], "it holds a different OTU or sequence in each row");
        }

        var latin = table.Texts.FindAll(HoldsBinomials);
        var chosen = named.Concat(latin).Distinct().ToList();
        if (chosen.Count == 0)
        {
            return ([], "");
        }

        // A name or code that is the same in every row is that of the whole group.
        var varied = chosen.FindAll(field => field.Values.Count > 1);
        chosen = varied.Count > 0 ? varied : chosen;
        if (chosen is [var only] && !latin.Contains(only))
        {
            CheckAgainstOtherLabels(only);
        }

        var best = Best(chosen, latin);
        CheckForUnnamedGenus(best);
        var reason = named.Contains(best) ? "its name says that it holds species" : "it holds Latin names";
        return (WithGenus([best]), reason);
    }

    private static bool IsHinted(Field field) => !field.IsNumeric && Vocabulary.HintOf(field.Name) == Role.Species;

    // Two columns that sort the rows alike are the same species under two names, and then the first will do.
    private Field Best(List<Field> chosen, List<Field> latin)
    {
        var rivals = chosen.FindAll(field => field == chosen[0] || !Agree(field, chosen[0]));
        if (rivals.Count == 1 || (chosen[0].Role == Role.Species && HoldsFeatures(chosen[0])))
        {
            return chosen[0];
        }

        // Latin names win over codes and common names that are patchy, and over what only looks like a name.
        var whole = rivals.FindAll(field => field.Profile.Missing <= rivals.Min(other => other.Profile.Missing));
        var byName = rivals.FindAll(field => field.Role is Role.Species or Role.Epithet);
        if (byName is [var only])
        {
            var isLatin = latin.Contains(only) || WithGenus([only]).Count > 1;
            if (isLatin || !rivals.Exists(latin.Contains))
            {
                return only;
            }
        }

        if (whole is [var full] && latin.Contains(full))
        {
            return full;
        }

        table.Findings.Note(rivals, Use.Doubtful, "it could name the species, but so could another that disagrees");
        throw new Doubt(
            $"the columns {string.Join(" and ", rivals)} could each name the species, and they disagree",
            rivals
                .OrderByDescending(latin.Contains)
                .Select(field => Answer.Of(CensusKeys.Species, table.Reference(WithGenus([field]))))
        );
    }

    // "taxon" may be the group, with the species in another column: then that one splits each of its values.
    private void CheckAgainstOtherLabels(Field named)
    {
        var isVague = named.Word is "taxon" or "taxa" || named.Values.Count == 1;
        var finer = table.Texts.FindAll(field =>
            field != named
            && field.Role == Role.Unknown
            && Frame.Distinctness([field]) > Frame.Distinctness([named])
            && Frame.Distinctness([field, named]) == Frame.Distinctness([field])
        );
        if (isVague && finer.Count > 0 && Frame.RowCount > 2)
        {
            table.Findings.Note([named, .. finer], Use.Doubtful, "it could name the species");
            throw new Doubt(
                $"column {named} could hold groups, with the species in column {string.Join(" or ", finer)}",
                finer.Append(named).Select(field => Answer.Of(CensusKeys.Species, table.Reference(field)))
            );
        }
    }

    // It matters only where two genera share an epithet.
    private void CheckForUnnamedGenus(Field epithets)
    {
        var genera = Structure.GeneraBefore(table, epithets);
        if (genera is not null && Frame.Distinctness([genera, epithets]) > Frame.Distinctness([epithets]))
        {
            string[] ways = [table.Reference(genera, epithets), table.Reference(epithets)];
            throw new Doubt(
                $"column {genera} could hold the genera of the epithets in column {epithets}",
                ways.Select(way => Answer.Of(CensusKeys.Species, way))
            );
        }
    }

    private bool Agree(Field one, Field other)
    {
        var both = Frame.Distinctness([.. WithGenus([one]), .. WithGenus([other])]);
        return Frame.Distinctness(WithGenus([one])) == both && Frame.Distinctness(WithGenus([other])) == both;
    }

    // An epithet alone is no species: Quercus alba is not Abies alba.
    private List<Field> WithGenus(List<Field> species)
    {
        var genus = table.Free.FirstOrDefault(field => field.Role == Role.Genus && !field.IsEmpty);
        return genus is not null && species is [{ IsNumeric: false } only] && HoldsEpithets(only)
            ? [genus, only]
            : species;
    }

    private bool HoldsEpithets(Field field)
    {
        var isCalledSpecies = field.Word is "species" or "speciesname" or "especie" or "espece" or "specie" or "art";
        return field.Role == Role.Epithet || (isCalledSpecies && !HoldsBinomials(field));
    }

    private bool HoldsBinomials(Field field)
    {
        var labels = Frame.LabelsOf(field).ConvertAll(Names.Normalised);
        return 2 * labels.Count(Names.IsBinomial) > labels.Count && Names.Leaning(labels) > 0;
    }

    private bool HoldsFeatures(Field field)
    {
        var labels = Frame.LabelsOf(field);
        return labels.Count == Frame.Sample.Count && 2 * labels.Count(Names.IsFeature) > labels.Count;
    }
}
