using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>Tells the rows that repeat an individual, as the stems of one tree do.</summary>
/// <param name="key">The columns that identify one.</param>
/// <param name="layout">Whose species and samples its rows should agree in.</param>
internal sealed class Individuals(IReadOnlyList<Field> key, Layout layout)
{
    // A hash of each one's labels is enough to notice a clash, and a tag that is a number needs no text.
    private readonly Dictionary<long, int> _byNumber = [];
    private readonly Dictionary<string, int> _byText = [];
    private readonly Field[] _labels = [.. layout.Species, .. layout.Sites];

    public int Repeats { get; private set; }

    /// <summary>The repeats that are of another species or sample than the first row was.</summary>
    public int Clashes { get; private set; }

    public int FirstClash { get; private set; }

    /// <summary>A row with any part of its key missing repeats nothing.</summary>
    public bool IsRepeat(Line row)
    {
        for (var index = 0; index < key.Count; index++)
        {
            if (row[key[index].Index].IsMissing)
            {
                return false;
            }
        }

        var labels = 0;
        foreach (var field in _labels)
        {
            labels = HashCode.Combine(labels, row[field.Index].Key);
        }

        var tag = row[key[0].Index];
        var isNumber =
            key.Count == 1
            && tag.Text is [not '0', ..]
            && tag.Text.Length <= 15
            && !tag.Text.AsSpan().ContainsAnyExceptInRange('0', '9');
        var first = isNumber
            ? First(_byNumber, (long)tag.Number, labels)
            : First(_byText, string.Join('\0', key.Select(field => row[field.Index].Text)), labels);
        if (first is null)
        {
            return false;
        }

        Repeats++;
        if (first != labels)
        {
            if (Clashes == 0)
            {
                FirstClash = row.Number;
            }

            Clashes++;
        }

        return true;
    }

    /// <summary>After the pass: says what was dropped, and doubts a tag that only holds within a plot.</summary>
    public void Report(Candidates table)
    {
        var names = Spelling.List([.. key.Select(field => $"{field}")]);
        var missing = layout.Sites.Except(key).ToList();
        if (5 * Clashes > Repeats && missing.Count > 0 && !table.Kept.Contains(key[0]))
        {
            throw new Doubt(
                $"{Plural.Of(Clashes, "row")} repeat a {names} for another species or sample, so it may be unique "
                    + "only within a sample",
                [
                    Answer.Of(CensusKeys.Unique, table.Reference(missing)),
                    Answer.Of(CensusKeys.Keep, table.Reference(key[0])),
                ]
            );
        }

        if (Clashes > 0)
        {
            table.Findings.Warn(
                $"this {names} is used before for another species or sample, and only its first row counts; if it is "
                    + "unique only within a plot, name both columns",
                FirstClash
            );
        }

        table.Findings.Drop(Repeats, "row", $"that repeat a {names}");
    }

    // The labels that the tag first had, or null if it is new.
    private static int? First<TKey>(Dictionary<TKey, int> seen, TKey tag, int labels)
        where TKey : notnull => seen.TryAdd(tag, labels) ? null : seen[tag];
}
