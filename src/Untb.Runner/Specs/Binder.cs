using Untb.Runner.Censuses;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Steps.Scripts;

namespace Untb.Runner.Specs;

/// <summary>Turns the maps of one spec into checked <see cref="Options"/>, for the grid's current cell.</summary>
internal sealed class Binder(Problems problems, Grid grid, SpecFiles files, SourceKind source)
{
    private readonly Dictionary<SpecNode.Mapping, Options> _defaults = [];

    public Problems Problems => problems;

    /// <summary>The defaults that each map was given in every cell, for the resolved spec.</summary>
    public IReadOnlyDictionary<SpecNode.Mapping, Options> Defaults => _defaults;

    public static string Join(string path, string key) => path.Length == 0 ? key : $"{path}.{key}";

    public SpecNode? Follow(SpecNode node, OptionKind? use = null) => grid.Follow(node, use, problems);

    public SpecNode.Mapping? AsMap(SpecNode node, string path)
    {
        var target = Follow(node);
        if (target is not (null or SpecNode.Mapping))
        {
            problems.Add(target.Place, $"{path} is {target.Described}, but must be a map of keys and values");
        }

        return target as SpecNode.Mapping;
    }

    /// <summary>The options, or null after reporting every problem with them.</summary>
    /// <param name="keys">The options declared here.</param>
    /// <param name="node">The map, or a reference to one.</param>
    /// <param name="path">Its path in the spec, for messages.</param>
    /// <param name="others">Keys that the caller reads itself.</param>
    /// <param name="implied">Defaults that follow from the rest of the spec, and go before the options' own.</param>
    public Options? Bind(
        IReadOnlyList<Option> keys,
        SpecNode node,
        string path,
        IEnumerable<string>? others = null,
        Options? implied = null
    )
    {
        if (AsMap(node, path) is not { } map)
        {
            return null;
        }

        var tally = problems.Tally;
        var known = keys.Select(key => key.Name).Concat(others ?? []);
        var unknown = map.Entries.Where(entry => !known.Contains(entry.Key)).ToList();
        foreach (var entry in unknown)
        {
            var shown = SafeText.Shortened(Join(path, entry.Key));

            // Between braces, YAML reads what follows a comma as the next key.
            var mayBeText = entry.Value is SpecNode.Scalar { IsNull: true } && entry.Key.Contains(' ');
            var hint = mayBeText
                ? "if it follows a comma in some text, quote that text"
                : Spelling.Hint(entry.Key, known);
            problems.Add(entry.Place, $"unknown key '{shown}'; {hint}");
        }

        // A key that was mistyped has its error above, and is not also reported as missing.
        bool IsMistyped(Option key) => unknown.Exists(entry => Spelling.Closest(entry.Key, known) == key.Name);

        var options = Options.Empty;
        var defaults = Options.Empty;
        foreach (var key in keys)
        {
            var fallback = implied?.Entries.GetValueOrDefault(key.Name) ?? DefaultOf(key);
            var replacing =
                keys.FirstOrDefault(other => other.Replaces.Contains(key.Name) && map[other.Name] is not null);
            if (replacing is not null)
            {
                RefuseBeside(replacing, map.Find(key.Name), path);
            }
            else if (key.Kind == OptionKind.Files && map[key.Name] is not null)
            {
                var found = HelperFiles.Read(map, key, Join(path, key.Name), this, files);
                options = found is null ? options : options.With(key.Name, found);
            }
            else if (map[key.Name] is { } written)
            {
                options = WithWritten(options, key, written, path, tally);
            }
            else if (fallback is not null)
            {
                options = options.With(key.Name, fallback);
                defaults = defaults.With(key.Name, fallback);
            }
            else if (key.IsRequired && !IsMistyped(key))
            {
                var owner = path.Length == 0 ? "the spec" : path;
                problems.Add(map.Place, $"{owner} needs '{key.Name}', {ScalarReader.Describe(key)}");
            }
        }

        _defaults[map] = _defaults.TryGetValue(map, out var earlier) ? earlier.SharedWith(defaults) : defaults;
        return problems.Tally == tally ? options : null;
    }

    /// <summary>Reports what a component found wrong with sound values, at the key that it blames.</summary>
    public bool Report(IEnumerable<OptionProblem> found, SpecNode node, string path)
    {
        var tally = problems.Tally;
        foreach (var problem in found)
        {
            var map = Follow(node) as SpecNode.Mapping;
            var place = (problem.Option is null ? null : map?[problem.Option.Name]?.Place) ?? node.Place;
            var message = problem.Option is null
                ? $"{path}: {problem.Message}"
                : $"{Join(path, problem.Option.Name)} {problem.Message}";
            if (problem.IsWarning)
            {
                problems.Warn(place, message);
            }
            else
            {
                problems.Add(place, message);
            }
        }

        return problems.Tally == tally;
    }

    /// <summary>Reports a key that is written although its value follows from another.</summary>
    public void RefuseBeside(Option replacing, SpecNode.Entry? replaced, string path)
    {
        if (replaced is not null)
        {
            problems.Add(replaced.Place, $"'{replaced.Key}' follows from {Join(path, replacing.Name)}; keep only one");
        }
    }

    /// <summary>Reads a census given as a path or as the keys of `data`.</summary>
    public LoadedCensus? ReadCensus(SpecNode node, string path, bool pool = false, IEnumerable<string>? others = null)
    {
        if (Follow(node, OptionKind.Census) is not { } target)
        {
            return null;
        }

        // A bare path is short for `file: PATH`.
        var map = target as SpecNode.Mapping ?? new(target.Place, [new(CensusKeys.File.Name, target.Place, target)]);
        var options = Bind(CensusKeys.All, map, path, others);
        if (options is null || Follow(map[CensusKeys.File.Name]!) is not SpecNode.Scalar file)
        {
            return null;
        }

        if (!Report(Grouping.Check(options, needsOne: path != SpecKeys.Data), map, path))
        {
            return null;
        }

        var metadata = map[CensusKeys.Metadata.Name] is { } written ? Follow(written) as SpecNode.Scalar : null;
        var pooling = pool ? options.With(CensusKeys.Pool, true) : options;
        var loaded = files.ReadCensus(file, metadata, pooling, path.Split('.')[^1]);
        if (path != SpecKeys.Data && TimeSeries.TimesOf(loaded?.Census.Samples ?? []) is { Count: > 1 } times)
        {
            problems.Add(
                (map[CensusKeys.Time.Name] ?? map).Place,
                $"{path} has censuses at {times.Count:n0} times, but one is needed here; choose it with where, or "
                    + "leave out time to add them all up"
            );
            return null;
        }

        return loaded;
    }

    /// <summary>A census as an option's value: its pooled counts, commonest first.</summary>
    public object? ReadCounts(SpecNode node, string path, IEnumerable<string>? others = null)
    {
        var loaded = ReadCensus(node, path, pool: true, others);
        if (loaded is null || !RequireCounts(loaded, path))
        {
            return null;
        }

        if (loaded.PooledCounts.Count == 0)
        {
            problems.Add(node.Place, $"the census of {path} has no individuals; give one that has some");
        }

        return loaded.PooledCounts;
    }

    public bool RequireCounts(LoadedCensus loaded, string user)
    {
        if (loaded.Census.FirstFraction is { } fraction)
        {
            problems.Add(
                new Place(""),
                $"{fraction}, but {user} needs counts of individuals; "
                    + "give whole numbers, or use logistic_j or log_series, which take densities"
            );
        }

        return loaded.Census.FirstFraction is null;
    }

    private object? DefaultOf(Option key) => (source == SourceKind.Model ? key.DefaultForModels : null) ?? key.Default;

    private Options WithWritten(Options options, Option key, SpecNode written, string path, int tallyBefore)
    {
        var own = Join(path, key.Name);
        var value = key.IsList ? ReadList(key, written, own) : ReadOne(key, written, own);
        if (value is not null)
        {
            options = options.With(key.Name, value);
        }

        var form = key.KeepsForm && problems.Tally == tallyBefore ? FormOf(written, key) : "";
        return form.Length == 0 ? options : options.With(key.FormName, form);
    }

    private object[]? ReadList(Option key, SpecNode written, string path)
    {
        if (Follow(written, key.Kind) is not { } node)
        {
            return null;
        }

        var isNumeric = key.Kind is OptionKind.Integer or OptionKind.Real;
        var items = node switch
        {
            SpecNode.Sequence { Items.Count: > 0 } list => list.Items,
            SpecNode.Mapping range when isNumeric => RangeReader.Expand(range, path, this),
            SpecNode.Mapping conditions when key == CensusKeys.Where => [.. conditions.Entries.Select(AsCondition)],
            _ => [node],
        };
        return [.. items.Select(item => ReadOne(key, item, path)).OfType<object>()];
    }

    // A map's form is its quoted keys, and a path's is its extension.
    private string FormOf(SpecNode written, Option key)
    {
        var node = Follow(written, key.Kind);
        if (node is SpecNode.Mapping map)
        {
            var quoted = map.Entries.Where(entry => Follow(entry.Value) is SpecNode.Scalar { IsQuotedValue: true });
            return string.Join('\n', quoted.Select(entry => entry.Key).Order(StringComparer.Ordinal));
        }

        return node is SpecNode.Scalar path ? Path.GetExtension(path.Text) : "";
    }

    // `where: {status: A, dbh: ">=100"}` is the same as `where: [status=A, dbh>=100]`.
    private SpecNode AsCondition(SpecNode.Entry entry)
    {
        if (Follow(entry.Value) is not SpecNode.Scalar value)
        {
            return entry.Value;
        }

        var hasOperator = value.Text is ['<' or '>' or '!' or '=', ..];
        return new SpecNode.Scalar(entry.Place, hasOperator ? entry.Key + value.Text : $"{entry.Key}={value.Text}");
    }

    private object? ReadOne(Option key, SpecNode written, string path)
    {
        if (Follow(written, key.Kind) is not { } node)
        {
            return null;
        }

        return key.Kind switch
        {
            OptionKind.Group => Bind(key.Fields, node, path),
            OptionKind.Census when key.KeepsNames => ReadNamedAmounts(node, path),
            OptionKind.Census => ReadCounts(node, path),
            OptionKind.Map => ReadMap(key, node, path),
            OptionKind.TextFile => ReadTextFile(key, node, path),
            _ => ScalarReader.Read(key, node, path, problems),
        };
    }

    private Options? ReadNamedAmounts(SpecNode node, string path)
    {
        var amounts = ReadCensus(node, path, pool: true)?.NamedAmounts;
        if (amounts?.Entries.Count == 0)
        {
            problems.Add(node.Place, $"the census of {path} names no species; give one that does");
        }

        return amounts;
    }

    private Options? ReadMap(Option key, SpecNode node, string path)
    {
        if (AsMap(node, path) is not { } map)
        {
            return null;
        }

        var texts = Options.Empty;
        foreach (var entry in map.Entries)
        {
            var value = key.HoldsLists && Follow(entry.Value) is SpecNode.Sequence list
                ? ReadTyped(list, Join(path, entry.Key))
                : ReadOneText(entry, path);
            if (value is not null)
            {
                texts = texts.With(entry.Key, value);
            }
        }

        return texts;
    }

    // A list, or an item of one, whose types follow from how it is written.
    private object? ReadTyped(SpecNode written, string path)
    {
        switch (Follow(written))
        {
            case SpecNode.Sequence list:
                return list.Items.Select(item => ReadTyped(item, path)).OfType<object>().ToArray();
            case SpecNode.Scalar { IsNull: false } item:
                return item.IsQuoted ? item.Text : ScriptParameters.Typed(item.Text);
            case { } other:
                problems.Add(other.Place, $"an item of {path} is {other.Described}, but must be a value or a list");
                return null;
            default:
                return null;
        }
    }

    private object? ReadOneText(SpecNode.Entry entry, string path) =>
        Follow(entry.Value) is { } value
            ? ScalarReader.Read(Option.Text(entry.Key, ""), value, Join(path, entry.Key), problems)
            : null;

    private string? ReadTextFile(Option key, SpecNode node, string path) =>
        ScalarReader.Read(key, node, path, problems) is null ? null : files.ReadText((SpecNode.Scalar)node);
}
