using Untb.Runner.Sharing;
using Untb.Runner.Specs;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Comparing;

/// <summary>Compares the settings, data and versions of two runs.</summary>
internal static class Inputs
{
    public static List<InputChange> Compare(StoredResults old, StoredResults now) =>
        [
            .. old.HasSpec && now.HasSpec ? Between("setting", Settings(old), Settings(now)) : [],
            .. Between("data", Data(old.Manifest), Data(now.Manifest)),

            // A step that came or went is among the settings already.
            .. Between("version", Versions(old.Manifest), Versions(now.Manifest))
                .Where(change => change is { Old: not null, New: not null }),
        ];

    private static IEnumerable<InputChange> Between(
        string kind,
        OrderedDictionary<string, string> old,
        OrderedDictionary<string, string> now
    ) =>
        now.Keys.Union(old.Keys)
            .Select(name => new InputChange(kind, name, old.GetValueOrDefault(name), now.GetValueOrDefault(name)))
            .Where(change => change.Old != change.New);

    private static OrderedDictionary<string, string> Versions(Manifest manifest)
    {
        OrderedDictionary<string, string> versions = new() { ["untb"] = manifest.Tool, ["system"] = manifest.Platform };
        foreach (var (step, version) in manifest.Steps)
        {
            versions[$"step {step}"] = version;
        }

        foreach (var (program, version) in manifest.Interpreters ?? new Dictionary<string, string>())
        {
            versions[$"interpreter {program}"] = version;
        }

        return versions;
    }

    private static OrderedDictionary<string, string> Data(Manifest manifest)
    {
        OrderedDictionary<string, string> files = [];
        foreach (var sameName in manifest.Data.GroupBy(file => file.File))
        {
            var hashes = sameName.Select(file => string.Concat(file.Sha256.Take(12)));
            files[sameName.Key] = $"SHA-256 {string.Join(", ", hashes)}";
            if (sameName.SelectMany(file => file.Readings).ToList() is [_, ..] readings)
            {
                files[$"reading of {sameName.Key}"] = string.Join("; ", readings);
            }
        }

        return files;
    }

    private static OrderedDictionary<string, string> Settings(StoredResults results)
    {
        var shown = $"{results.Shown}/{Manifest.SpecName}";
        var text = SpecFiles.ReadSmallText(results.SpecPath, shown);
        if (YamlReader.ReadFile(text, shown, new Problems()) is not SpecNode.Mapping root)
        {
            throw new UserException($"{shown} is damaged; run the spec again, or get its results again");
        }

        var files = results.Manifest.Data.Select(file => file.File).ToHashSet();
        OrderedDictionary<string, string> settings = [];
        void Flatten(SpecNode node, string path)
        {
            var parts = Parts(node, path);
            if (parts.Count == 0)
            {
                settings[path] = Text(node, files);
            }

            foreach (var (part, name) in parts)
            {
                Flatten(part, name);
            }
        }

        Flatten(root, "");
        return settings;
    }

    // A map's entries, and a list's maps by their number. A list of plain values is one setting.
    private static List<(SpecNode Node, string Path)> Parts(SpecNode node, string path) =>
        node switch
        {
            SpecNode.Mapping map => [.. map.Entries.Select(each => (each.Value, $"{path}.{each.Key}".TrimStart('.')))],
            SpecNode.Sequence list when list.Items.Any(item => item is not SpecNode.Scalar) =>
                [.. list.Items.Select((item, index) => (item, $"{path}.{index + 1}"))],
            _ => [],
        };

    private static string Text(SpecNode node, HashSet<string> files)
    {
        if (node is SpecNode.Sequence list)
        {
            return $"[{string.Join(", ", list.Items.Select(item => Text(item, files)))}]";
        }

        if (node is not SpecNode.Scalar scalar)
        {
            return "{}";
        }

        if (!scalar.IsQuoted && !long.TryParse(scalar.Text, out _) && NumberText.TryParse(scalar.Text, out var number))
        {
            return NumberText.Exact(number);
        }

        // A file's path is written from where the results are, so only its name counts.
        var name = scalar.Text.Split('/')[^1];
        return files.Contains(name) ? name : scalar.Text;
    }
}
