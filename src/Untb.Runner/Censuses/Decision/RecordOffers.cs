using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>The readings to offer for what may be a table of records, ranked by its <see cref="Structure"/>.</summary>
internal sealed class RecordOffers(Candidates table)
{
    /// <summary>A table of records has few columns that could be counts; one with more is a matrix.</summary>
    public const int MostCounts = 4;

    private Frame Frame => table.Frame;

    /// <summary>The columns of text or of codes that could name species, the likeliest first.</summary>
    public IEnumerable<Field> Labels()
    {
        var codes = table.Numbers.Where(field =>
            field is { Role: Role.Unknown or Role.Filler, Profile: { IsNeverZero: true, IsWhole: true } }
            && (table.SpeciesTexts.Count == 0 || Frame.Distinctness([field]) <= 0.5)
        );
        return table
            .SpeciesTexts.Concat(codes.Take(20))
            .OrderByDescending(field => field.Role == Role.Unknown)
            .ThenByDescending(field => Structure.LikenessToSpecies(table, field))
            .ThenByDescending(field => Frame.Distinctness([field]))
            .Take(3);
    }

    public Doubt Unclear(IReadOnlyList<Field> species, CountChooser counts)
    {
        var offered = counts.Offered;
        table.Findings.Note(offered, Use.Doubtful, "it could hold the counts");
        var answers = AsRecords(species, counts).ToList();
        var parts = counts.Open.FindAll(field => field.Profile.IsWhole && field.Role != Role.Total);
        Answer Counting(string layout, IEnumerable<Field> fields) =>
            table.As(layout).And(CensusKeys.Columns, table.Reference(table.Fields.Intersect(fields)));
        if (species.Count > 0 && table.CouldBeSample(species))
        {
            answers.Insert(0, Counting(Layout.SpeciesRows, parts.Concat(table.Sites.Where(site => site.IsNumeric))));
        }
        else if (parts.Count > 1)
        {
            // Many columns, or several with zeros, are samples or parts of a count; but not beside their own sum.
            var withSpecies = table.Sites.Count > 0 ? Layout.Long : Layout.SpeciesRows;
            var layout = species.Count > 0 ? withSpecies : Layout.SiteRows;
            var sparse = parts.FindAll(field => !field.Profile.IsNeverZero);
            var areParts = (parts.Count > MostCounts || counts.Named.Count != 1) && sparse.Count > 1;
            var place = areParts && !parts.Exists(counts.IsSum) ? 0 : Math.Min(answers.Count, offered.Count);
            List<Field>[] subsets = [parts, Structure.LongestBlock(sparse), [.. parts.Except(counts.Named)]];
            answers.InsertRange(place, subsets.Where(some => some.Count > 1).Select(some => Counting(layout, some)));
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
        List<Field[]> choices = species.Count > 0 ? [[.. species]] : [.. Binomials(), .. Labels().Select(Alone)];
        Answer Naming(IReadOnlyList<Field> chosen, string layout) =>
            species.Count > 0 ? table.As(layout) : table.As(layout).And(CensusKeys.Species, table.Reference(chosen));

        List<(int Rank, Answer Answer)> pairs = [];
        foreach (var (speciesRank, chosen) in choices.Index())
        {
            foreach (var (countRank, count) in counts.Offered.Except(chosen).Index())
            {
                var answer = Naming(chosen, Layout.Long).And(CensusKeys.Count, table.Reference(count));
                pairs.Add((speciesRank + countRank, answer.And(CensusKeys.Site, UnnamedSite(chosen, count))));
            }
        }

        var counted = pairs.OrderBy(pair => pair.Rank).Select(pair => pair.Answer).ToList();
        var single = choices
            .Where(chosen => table.HasIndividuals || Frame.Distinctness(chosen) < 1)
            .Select(chosen => Naming(chosen, Layout.Individuals));

        // Fractions, or numbers that are never 1 or 2 beside species that repeat, are more like lengths than counts.
        var best = counts.Offered.FirstOrDefault()?.Profile;
        var repeats = species.Count > 0 ? 1 - Frame.Distinctness([.. table.Strata, .. table.Sites, .. species]) : 0;
        var areMeasured = (repeats > 0 && best is { IsWhole: false }) || (repeats > 0.4 && best is { Least: > 2 });
        var before = areMeasured ? 0 : 2;
        return [.. RankedLists(species, counts), .. counted.Take(before), .. single.Take(1), .. counted, .. single];
    }

    private static Field[] Alone(Field field) => [field];

    private IEnumerable<Field[]> Binomials() =>
        from epithets in table.SpeciesTexts
        let genera = Structure.GeneraBefore(table, epithets)
        where genera is not null
        select new[] { genera, epithets };

    // With no text at all, the rows may be each sample's abundances in order, without species.
    private IEnumerable<Answer> RankedLists(IReadOnlyList<Field> species, CountChooser counts) =>
        from site in table.Sites.Concat(counts.Numbers).Take(1)
        where species.Count + table.Texts.Count == 0 && Structure.IsInRuns(Frame, site)
        from count in counts.Offered.Except([site])
        where Structure.IsRanked(Frame, count, site)
        select Answer.Of(CensusKeys.Count, table.Reference(count)).And(CensusKeys.Site, table.Reference(site));

    // Where species repeat and no column is named as a sample: one that makes the rows unique, or comes in runs.
    private string UnnamedSite(IReadOnlyList<Field> species, Field count)
    {
        var others = table.Free.Except([count, .. species]).Where(field => field.Values.Count > 1).ToList();
        var surveys = others.FindAll(Occasions.AreSurveys);
        if (table.Sites.Count > 0 || Frame.Distinctness([.. table.Strata, .. surveys, .. species]) == 1)
        {
            return "";
        }

        var keys = others.Except(surveys).Where(key => key.Profile.Fractions == 0 && Frame.Distinctness([key]) <= 0.5);
        var site =
            keys.FirstOrDefault(key => Frame.Distinctness([key, .. table.Strata, .. surveys, .. species]) == 1)
            ?? keys.FirstOrDefault(key => key.Role == Role.Unknown && Structure.IsInRuns(Frame, key));
        return site is null ? "" : table.Reference([site, .. surveys]);
    }
}
