namespace Untb.Runner.Censuses;

/// <summary>Collects each species' lineage, from one column of whole lineages or from a column for each rank.</summary>
internal sealed class LineageColumns
{
    private readonly HashSet<string> _seen = [];
    private readonly bool _isByRank;

    private LineageColumns(List<Field> fields, bool isByRank) => (Fields, _isByRank) = (fields, isByRank);

    public IReadOnlyList<Field> Fields { get; }

    public Dictionary<string, string> BySpecies { get; } = [];

    /// <summary>Null if the table has no lineages.</summary>
    public static LineageColumns? In(Candidates table, Layout layout)
    {
        if (!layout.NamesSpecies || layout.Name == Layout.SiteRows)
        {
            return null;
        }

        var texts = table.Fields.Except([.. layout.Sites, .. layout.Amounts]).Where(field => !field.IsNumeric).ToList();
        var byRank = Lineage.Ranks.Select(rank => texts.Find(field => field.Word == rank)).OfType<Field>().ToList();

        // A lone column of genera or classes is as likely to be half of a name, or a class of size.
        if (byRank.Except(layout.Species).Any(field => field.Word is not ("species" or "genus" or "class" or "order")))
        {
            return new LineageColumns(byRank, isByRank: true);
        }

        bool HoldsLineages(Field field) =>
            2 * table.Frame.Sample.Count(row => Lineage.IsOne(row[field.Index].Text)) > table.Frame.Sample.Count;
        return texts.Except(layout.Species).FirstOrDefault(HoldsLineages) is { } whole
            ? new LineageColumns([whole], isByRank: false)
            : null;
    }

    /// <summary>Takes a species' lineage from the first row that names it.</summary>
    public void Note(CellText? species, Line row)
    {
        if (species is null || !_seen.Add(species.Key))
        {
            return;
        }

        var known = Fields.Where(field => !row[field.Index].IsMissing);
        var steps = known.Select(field =>
            _isByRank ? Lineage.Step(field.Word, row[field.Index].Text) : row[field.Index].Text
        );
        if (string.Join("; ", steps) is { Length: > 0 } lineage)
        {
            BySpecies[species.Text] = lineage;
        }
    }
}
