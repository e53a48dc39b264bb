using Untb.Runner.Settings;

namespace Untb.Runner.Specs;

/// <summary>Applies a profile and then `--set` to a spec, before anything in it is read.</summary>
internal static class Overrides
{
    public static IEnumerable<string> ProfileNames(SpecNode.Mapping root) =>
        (root[SpecKeys.Profiles] as SpecNode.Mapping)?.Entries.Select(entry => entry.Key) ?? [];

    public static SpecNode.Mapping Apply(SpecNode.Mapping root, SpecRequest request, Problems problems)
    {
        var changes = ProfileChanges(root, request.Profile, problems)
            .Concat(request.Sets.Select(argument => ParseSet(argument, problems)).OfType<SpecNode.Entry>())
            .ToList();
        root = StepList.AsMaps(root.Without(SpecKeys.Profiles), problems);
        foreach (var change in changes)
        {
            if (Misplaced(root, change.Key) is { } hint)
            {
                problems.Add(change.Place, $"a spec has no key '{change.Key}' at its top; did you mean {hint}?");
            }
            else if (change.Key.Split('.') is { Length: <= Limits.YamlDepth } path && !path.Contains(""))
            {
                root = StepList.AsMaps(Set(root, path, change, problems), problems);
            }
            else
            {
                problems.Add(change.Place, $"'{change.Key}' is not a path of keys, such as model.m");
            }
        }

        return WithoutSkippedExpectations(root, request.Profile);
    }

    // Where a key that was given without its path stands in the spec, such as "model.m"; null if nowhere.
    private static string? Misplaced(SpecNode.Mapping root, string key)
    {
        IEnumerable<string> PathsIn(SpecNode.Mapping map) =>
            map.Entries.SelectMany(entry =>
                entry.Value is SpecNode.Mapping inner && entry.Key != key
                    ? PathsIn(inner).Select(path => $"{entry.Key}.{path}")
                    : new[] { entry.Key }.Where(name => name == key)
            );

        var isAtTop = SpecKeys.Sections.Contains(key) || SpecKeys.Values.Any(option => option.Name == key);
        var paths = isAtTop ? [] : PathsIn(root).Where(path => path != key).ToList();
        return paths.Count == 0 ? null : string.Join(" or ", paths);
    }

    private static IReadOnlyList<SpecNode.Entry> ProfileChanges(
        SpecNode.Mapping root,
        string? chosen,
        Problems problems
    )
    {
        var profiles = root[SpecKeys.Profiles];
        var all = profiles is SpecNode.Mapping map ? map.Entries.Select(SpecNode? (entry) => entry.Value) : [profiles];
        foreach (var wrong in all.OfType<SpecNode>().Where(node => node is not SpecNode.Mapping))
        {
            problems.Add(wrong.Place, $"this is {wrong.Described}, but profiles look like quick: {{replicates: 20}}");
        }

        return chosen is not null && (profiles as SpecNode.Mapping)?[chosen] is SpecNode.Mapping changes
            ? changes.Entries
            : [];
    }

    private static SpecNode.Entry? ParseSet(string argument, Problems problems)
    {
        var place = new Place($"--set {SafeText.Shortened(argument)}");
        if (argument.Split('=', 2) is not [var path, { Length: > 0 } text])
        {
            problems.Add(place, "write it as key.path=value, such as --set model.m=0.01");
            return null;
        }

        // Only a list or a map needs parsing, so a title may hold a colon.
        var value = text[0] is '[' or '{' or '"' or '\''
            ? YamlReader.ReadArgument(text, place, problems)
            : new SpecNode.Scalar(place, text.Trim());
        return value is null ? null : new SpecNode.Entry(path.Trim(), place, value);
    }

    private static SpecNode.Mapping Set(
        SpecNode.Mapping map,
        ReadOnlySpan<string> path,
        SpecNode.Entry change,
        Problems problems
    )
    {
        var key = path[0];
        if (path.Length == 1)
        {
            return change.Value is SpecNode.Scalar { IsNull: true } && map[key] is not null
                ? map.Without(key)
                : map.With(change with { Key = key });
        }

        var entry = map.Find(key) ?? new(key, change.Place, new SpecNode.Mapping(change.Place, []));
        if (entry.Value is SpecNode.Mapping inner)
        {
            return map.With(entry with { Value = Set(inner, path[1..], change, problems) });
        }

        problems.Add(
            change.Place,
            $"cannot set {change.Key}, because {key} is {entry.Value.Described}; set {key} as a whole"
        );
        return map;
    }

    private static SpecNode.Mapping WithoutSkippedExpectations(SpecNode.Mapping root, string? profile)
    {
        if (root.Find(SpecKeys.Expect) is not { Value: SpecNode.Sequence list } entry)
        {
            return root;
        }

        bool IsSkipped(SpecNode item)
        {
            var profiles = (item as SpecNode.Mapping)?[ExpectationKeys.SkipIn.Name];
            return profiles is not null && profiles.Scalars.Any(name => name.Text == profile);
        }

        var kept = list.Items.Where(item => !IsSkipped(item)).ToList();
        return root.With(entry with { Value = new SpecNode.Sequence(list.Place, kept) });
    }
}
