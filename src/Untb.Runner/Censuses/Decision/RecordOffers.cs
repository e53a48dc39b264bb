using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>The readings to offer for what may be a table of records, when its columns' parts are unclear.</summary>
internal sealed class RecordOffers(Candidates table)
{
    /// <summary>A table of records has few columns that could be counts; one with more is a matrix.</summary>
    public const int MostCounts = 4;

    private Frame Frame => table.Frame;

    /// <summary>The columns that could name species: text, the most varied first, or else whole numbers.</summary>
    public IEnumerable<Field> Labels()
    {
        var texts = table
            .Texts.OrderByDescending(field => field.Role == Role.Unknown)
            .ThenByDescending(field => Frame.Distinctness([field]));
        var codes = table.Numbers.Where(field =>
            field.Role is Role.Unknown or Role.Filler && field.Profile is { IsNeverZero: true, Fractions: 0 }
        );
        return (table.Texts.Count > 0 ? texts : codes).Take(3);
    }

    public Doubt Unclear(IReadOnlyList<Field> species, CountChooser counts)
    {
        var offered = counts.Offered.ToList();
        table.Findings.Note(offered, Use.Doubtful, "it could hold the counts");
        var answers = AsRecords(species, counts).ToList();
        var parts = counts.Open.FindAll(field => CountChooser.IsCountLike(field) && field.Role != Role.Total);
        if (species.Count > 0 && table.CouldBeSample(species))
        {
            var all = table.Fields.Where(field =>
                parts.Contains(field) || (field.IsNumeric && table.Sites.Contains(field))
            );
            answers.Insert(0, table.As(Layout.SpeciesRows).And(CensusKeys.Columns, table.Reference(all)));
        }
        else if (parts.Count > 1)
        {
            var layout = LayoutWithSeveralCounts(species);
            var whole = table.As(layout).And(CensusKeys.Columns, table.Reference(parts));
            var areParts =
                parts.Count > MostCounts
                || (counts.Named.Count != 1 && parts.Count(field => !field.Profile.IsNeverZero) > 1);
            answers.Insert(areParts ? 0 : Math.Min(answers.Count, offered.Count), whole);
            var unnamed = parts.Except(counts.Named).ToList();
            if (counts.Named.Count > 0 && unnamed.Count > 1)
            {
                answers.Add(table.As(layout).And(CensusKeys.Columns, table.Reference(unnamed)));
            }
        }

        var names = Spelling.List([.. (species.Count == 0 ? table.Fields : offered).Select(field => $"{field}")], 12);
        var question = (species.Count, offered.Count) switch
        {
            (0, _) => $"which of the columns {names} name the species, and which hold the counts",
            (_, 1) => $"whether column {names} holds the counts",
            _ => $"which of the columns {names} hold the counts, if any",
        };
        return new Doubt($"it is not clear {question}", answers);
    }

    /// <summary>Each pair of a column of species and one of counts, and a row for each individual.</summary>
    public IEnumerable<Answer> AsRecords(IReadOnlyList<Field> species, CountChooser counts)
    {
        List<IReadOnlyList<Field>> choices =
            species.Count > 0 ? [species] : [.. Labels().Select(field => new[] { field })];
        Answer Naming(IReadOnlyList<Field> chosen, string layout) =>
            species.Count > 0 ? table.As(layout) : table.As(layout).And(CensusKeys.Species, table.Reference(chosen));

        List<Answer> counted = [];
        foreach (var count in counts.Offered)
        {
            foreach (var chosen in choices.Where(chosen => !chosen.Contains(count)))
            {
                var answer = Naming(chosen, Layout.Long).And(CensusKeys.Count, table.Reference(count));
                var site = UnnamedSite(chosen, count);
                counted.Add(site is null ? answer : answer.And(CensusKeys.Site, table.Reference(site)));
            }
        }

        var single = choices
            .Where(chosen => table.HasIndividuals || Frame.Distinctness(chosen) < 1)
            .Select(chosen => Naming(chosen, Layout.Individuals));

        // Numbers that are never 1 or 2, beside species that repeat, are more like lengths than counts.
        var speciesRepeat = species.Count > 0 && !table.AreListed(species);
        var areMeasured = speciesRepeat && counts.Offered.FirstOrDefault() is { Profile.Least: > 2 };
        return areMeasured ? single.Concat(counted) : counted.Concat(single);
    }

    private string LayoutWithSeveralCounts(IReadOnlyList<Field> species)
    {
        if (species.Count == 0)
        {
            return Layout.SiteRows;
        }

        return table.Sites.Count > 0 ? Layout.Long : Layout.SpeciesRows;
    }

    // Where species repeat and no column is named as a sample: one that repeats too, but never with the same species.
    private Field? UnnamedSite(IReadOnlyList<Field> species, Field count)
    {
        if (table.Sites.Count > 0 || table.AreListed(species))
        {
            return null;
        }

        var others = table.Free.Except([count, .. species]);
        return others.FirstOrDefault(field =>
            field.Values.Count > 1 && Frame.Distinctness([field, .. species]) == 1 && Frame.Distinctness([field]) < 1
        );
    }
}
