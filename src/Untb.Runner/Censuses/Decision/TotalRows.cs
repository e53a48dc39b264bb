namespace Untb.Runner.Censuses;

/// <summary>Tells the rows that are labelled as totals, anywhere in a table.</summary>
internal sealed class TotalRows(Candidates table, Layout layout)
{
    private const int MostRemembered = 50_000;

    private readonly Field[] _labels =
    [
        .. layout.Species.Concat(layout.Sites).Union(table.Fields.Take(1).Except(layout.Amounts)),
    ];
    private readonly Dictionary<CellText, bool> _known = new(ReferenceEqualityComparer.Instance);

    public bool Includes(Line row)
    {
        if (table.Time is { } time && IsTotal(row[time.Index]))
        {
            return true;
        }

        var isUnlabelled = _labels.Length > 0;
        foreach (var field in _labels)
        {
            if (IsTotal(row[field.Index]))
            {
                return true;
            }

            isUnlabelled &= row[field.Index].IsMissing;
        }

        // A row without a label may have the word beside its sum instead.
        return isUnlabelled && layout.Amounts.Any(field => IsTotal(row[field.Index]));
    }

    private bool IsTotal(CellText cell)
    {
        if (!cell.IsWord)
        {
            return false;
        }

        if (_known.Count > MostRemembered)
        {
            _known.Clear();
        }

        if (!_known.TryGetValue(cell, out var isTotal))
        {
            isTotal = Vocabulary.IsTotal(cell);
            _known[cell] = isTotal;
        }

        return isTotal;
    }
}
