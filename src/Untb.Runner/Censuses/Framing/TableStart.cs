namespace Untb.Runner.Censuses;

/// <summary>Finds the first row of a table, below any titles.</summary>
/// <param name="sample">The sheet's first rows, without comments.</param>
/// <param name="used">The columns that hold anything.</param>
internal sealed class TableStart(List<Line> sample, List<int> used)
{
    private const int MostTitles = 20;
    private const int MostRowsAboveNames = 3;

    private readonly int _mostFilled = sample.Max(Filled);

    /// <summary>Its position in the sample.</summary>
    public int Find()
    {
        if (IsVectorFromROrPandas())
        {
            return 0;
        }

        var lead = sample.Take(MostTitles).TakeWhile(MayPrecedeData).ToList();
        var known = lead.FindIndex(NamesSpeciesOrCounts);
        if (known >= 0 && used.Count > 1)
        {
            return known;
        }

        // The last row of names before the numbers begin; failing that, the first row that is more than a caption.
        var numbersBegin = lead.Count < sample.Count && lead.Count < MostTitles;
        var names = lead.FindLastIndex(IsAllNames);
        if (numbersBegin && names >= 0)
        {
            return names;
        }

        return Math.Max(0, sample.FindIndex(row => !IsSparse(row) || (HasNumbers(row) && Filled(row) > 1)));
    }

    private static bool HasNumbers(Line row) => row.Cells.Any(cell => cell.IsNumber);

    private static int Filled(Line row) => row.Cells.Count(cell => cell.Text.Length > 0);

    // Such as "Year:", beside its value.
    private static bool IsLabelledNote(Line row) => row[0].Text.EndsWith(':');

    // They head a vector with a blank and one name.
    private bool IsVectorFromROrPandas() =>
        used is [0, 1]
        && sample.Count > 1
        && sample[0].Cells is [{ Text: "" }, { IsWord: true }]
        && HasNumbers(sample[1]);

    // Numbers that start past the column of labels, such as codes or totals, may stand above the names.
    private bool MayPrecedeData(Line row) =>
        !HasNumbers(row)
        || (Filled(row) <= 2 && used.Count > 2)
        || IsLabelledNote(row)
        || (used.Count > 2 && row[used[0]].Text.Length == 0 && sample.IndexOf(row) < MostRowsAboveNames);

    private bool IsSparse(Line row) => Filled(row) < Math.Max(Math.Min(2, used.Count), _mostFilled - 1);

    private bool NamesSpeciesOrCounts(Line row) =>
        !IsSparse(row)
        && !HasNumbers(row)
        && !IsLabelledNote(row)
        && row.Cells.Any(cell => Vocabulary.RoleOf(cell.Text) is Role.Species or Role.Count);

    private bool IsAllNames(Line row)
    {
        var hasOnlyWords = row.Cells.All(cell => cell.IsWord || cell.Text.Length == 0);
        var namesEveryColumn = used.Skip(1).All(column => row[column].IsWord);
        var isShort = used.Count > 0 && row.Cells.Length <= used[^1];
        return !IsSparse(row) && hasOnlyWords && (namesEveryColumn || isShort);
    }
}
