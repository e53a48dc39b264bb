using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>A table's columns, and how flags refer to them: by a heading, a number, or `first..last`.</summary>
internal sealed class Columns
{
    private const string To = "..";

    private readonly bool _hasHeader;
    private readonly Findings _findings;
    private readonly Dictionary<string, Field> _byName = [];
    private readonly Dictionary<string, Field> _byKey = [];
    private readonly Dictionary<string, Field> _byWord = [];

    public Columns(CellText[]? header, int width, Findings findings)
    {
        _hasHeader = header is not null;
        _findings = findings;
        All = [.. Enumerable.Range(0, width).Select(index => new Field(index, header?[index] ?? CellText.Blank))];
        foreach (var field in All)
        {
            _byName.TryAdd(field.Name, field);
            _byKey.TryAdd(field.Header.Key, field);
            _byWord.TryAdd(field.Word, field);
        }
    }

    public IReadOnlyList<Field> All { get; }

    /// <summary>The first of some simplified names, with | between them, that a column has.</summary>
    public Field? Find(string words) =>
        words.Split('|').Select(_byWord.GetValueOrDefault).FirstOrDefault(field => field is not null);

    public Field Named(string name, Option key)
    {
        if (Lookup(name) is { } field)
        {
            return field;
        }

        var wrong = name.Split(To).FirstOrDefault(end => Lookup(end) is null, name);
        var hint = _hasHeader
            ? Spelling.Hint(wrong, All.Select(each => each.Name))
            : $"with no header, give a number from 1 to {All.Count}";
        throw _findings.Refusal($"{key.Name} names a column '{SafeText.Shortened(wrong)}', but there is none; {hint}");
    }

    /// <summary>The columns that a key lists.</summary>
    public List<Field> Named(Options options, Option<IReadOnlyList<string>> key)
    {
        List<Field> fields = [];
        foreach (var text in options.Find(key) ?? [])
        {
            // A comma parts names, unless it is in one.
            var names = Span(text) is null ? text.Split(',') : [text];
            foreach (var name in names)
            {
                fields.AddRange(Span(name) ?? [Named(name, key)]);
            }
        }

        return [.. fields.Distinct()];
    }

    public Field? Lookup(string name)
    {
        var wanted = new CellText(name.Trim());
        return _byName.GetValueOrDefault(wanted.Text)
            ?? _byKey.GetValueOrDefault(wanted.Key)
            ?? (int.TryParse(wanted.Text.TrimStart('#'), out var number) ? All.ElementAtOrDefault(number - 1) : null);
    }

    /// <summary>What to write for a column: its name if that is short and leads back to it, or its number.</summary>
    public string Reference(Field field)
    {
        var isPlain =
            field.Name is [not ('-' or '$'), ..]
            && field.Name.Length <= 40
            && SafeText.Plain(field.Name) == field.Name
            && !field.Name.AsSpan().ContainsAny(",=<>!")
            && !field.Name.Contains(To, StringComparison.Ordinal)
            && !field.Name.EndsWith('.');
        if (isPlain && Lookup(field.Name) == field)
        {
            return field.Name;
        }

        // Another column may have this number for its name.
        var number = $"{field.Index + 1}";
        return Lookup(number) == field ? number : $"#{number}";
    }

    /// <summary>The same for several, with three or more neighbours given by their ends.</summary>
    public string Reference(IEnumerable<Field> fields)
    {
        IEnumerable<string> Write(List<Field> run) =>
            run.Count > 2 ? [$"{Reference(run[0])}{To}{Reference(run[^1])}"] : run.Select(Reference);
        return string.Join(',', Runs(fields).SelectMany(Write));
    }

    /// <summary>Some columns, in runs of adjacent ones.</summary>
    public static List<List<Field>> Runs(IEnumerable<Field> fields)
    {
        List<List<Field>> runs = [];
        foreach (var field in fields)
        {
            if (runs.Count == 0 || runs[^1][^1].Index != field.Index - 1)
            {
                runs.Add([]);
            }

            runs[^1].Add(field);
        }

        return runs;
    }

    // R puts dots into names, so each place where the text could be split is tried.
    private List<Field>? Span(string text)
    {
        if (Lookup(text) is { } one)
        {
            return [one];
        }

        var at = text.IndexOf(To, StringComparison.Ordinal);
        while (at > 0)
        {
            if (Lookup(text[..at]) is { } first && Lookup(text[(at + To.Length)..]) is { } last)
            {
                if (first.Index > last.Index)
                {
                    throw _findings.Refusal(
                        $"in '{SafeText.Shortened(text)}', column {last} comes before {first}; swap them"
                    );
                }

                return [.. All.Take(last.Index + 1).Skip(first.Index)];
            }

            at = text.IndexOf(To, at + 1, StringComparison.Ordinal);
        }

        return null;
    }
}
