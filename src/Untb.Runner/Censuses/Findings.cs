namespace Untb.Runner.Censuses;

/// <summary>What reading a sheet left out, what it made of each column, and what the user should check.</summary>
internal sealed class Findings(string place)
{
    public List<string> Dropped { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>See <see cref="Census.Cautions"/>.</summary>
    public List<string> Cautions { get; } = [];

    /// <summary>The names of the rules that decided anything.</summary>
    public HashSet<string> Rules { get; } = [];

    /// <summary>What each column was taken for, and why.</summary>
    public Dictionary<Field, (Use Use, string Reason)> Columns { get; } = [];

    /// <summary>How a message names an option, for those who use a flag and those who write a spec.</summary>
    public static string Flag(string key, string value) =>
        $"--{key.Replace('_', '-')} {Shell.Quote(value)} ({key} in a spec)";

    public Findings Copy()
    {
        var copy = new Findings(place);
        copy.Dropped.AddRange(Dropped);
        copy.Warnings.AddRange(Warnings);
        return copy;
    }

    public void Note(IEnumerable<Field> fields, Use use, string reason)
    {
        foreach (var field in fields)
        {
            Columns[field] = (use, reason);
        }
    }

    /// <summary>Notes which rule decided a column or row, with a caution if it was counted on trust.</summary>
    public void Note(Series series, bool isKept)
    {
        if (series.Rule is not null)
        {
            Rules.Add(series.Rule.Name);
        }

        if (series.Rule == SeriesRules.Epithet && !isKept)
        {
            var (noun, key) = series.Axis.IsRows ? ("row", "skip") : ("column", "ignore");
            Cautions.Add(
                $"The {noun} {SafeText.Shortened(series.Name)} was counted as a species, but could be named as a mean "
                    + $"or an extreme; leave it out with --{key}, or confirm it with {Flag("keep", series.Label)}."
            );
        }
    }

    public void Drop(long count, string noun, string why = "")
    {
        if (count > 0)
        {
            Dropped.Add($"{Plural.Of(count, noun)} {why}".TrimEnd());
        }
    }

    public void Warn(string message, int? line = null) => Warnings.Add($"{Place(line)}: {message}");

    public UserException Refusal(string message, int? line = null, int? column = null) =>
        new($"{Place(line, column)}: {message}");

    public string Place(int? line, int? column = null)
    {
        var atLine = line is null ? "" : $":{line}";
        var atColumn = column is null ? "" : $":{column + 1}";
        return $"{place}{atLine}{atColumn}";
    }
}
