using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>Tells the rows that repeat an individual, as the stems of one tree do.</summary>
/// <param name="key">The columns that identify one.</param>
/// <param name="layout">Whose species and samples its rows should agree in.</param>
internal sealed class Individuals(IReadOnlyList<Field> key, Layout layout)
{
    // For each time, a hash of each individual's labels, which is enough to notice a clash.
    private readonly Dictionary<double, Dictionary<long, int>> _seen = [];
    private readonly Dictionary<string, long> _textTags = [];
    private readonly Field[] _labels = [.. layout.Species, .. layout.Sites];

    public int Repeats { get; private set; }

    /// <summary>The repeats that are of another species or sample than the first row was.</summary>
    public int Clashes { get; private set; }

    public int FirstClash { get; private set; }

    /// <summary>A number for the row's individual; null if any part of its key is missing.</summary>
    public long? TagOf(Line row)
    {
        for (var index = 0; index < key.Count; index++)
        {
            if (row[key[index].Index].IsMissing)
            {
                return null;
            }
        }

        // A tag that is a number needs no text. The others are numbered below zero.
        var tag = row[key[0].Index];
        var isNumber =
            key.Count == 1
            && tag.Text is [not '0', ..]
            && tag.Text.Length <= 15
            && !tag.Text.AsSpan().ContainsAnyExceptInRange('0', '9');
        if (isNumber)
        {
            return (long)tag.Number;
        }

        var text = string.Join('\0', key.Select(field => row[field.Index].Text));
        return _textTags.TryAdd(text, ~_textTags.Count) ? -_textTags.Count : _textTags[text];
    }

    public bool IsRepeat(Line row) => IsRepeat(row, null);

    /// <summary>Whether its individual had a row before at this time. One without a tag repeats nothing.</summary>
    public bool IsRepeat(Line row, Moment? time)
    {
        if (TagOf(row) is not { } tag)
        {
            return false;
        }

        var labels = 0;
        foreach (var field in _labels)
        {
            labels = HashCode.Combine(labels, row[field.Index].Key);
        }

        if (!_seen.TryGetValue(time?.Position ?? 0, out var seen))
        {
            _seen[time?.Position ?? 0] = seen = [];
        }

        if (seen.TryAdd(tag, labels))
        {
            return false;
        }

        Repeats++;
        if (seen[tag] != labels)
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
}
