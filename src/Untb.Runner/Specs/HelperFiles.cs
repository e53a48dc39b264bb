using Untb.Runner.Settings;
using Untb.Runner.Steps.Scripts;

namespace Untb.Runner.Specs;

/// <summary>Reads `depends`: the files that are copied beside a script, and the place that each gets.</summary>
internal static class HelperFiles
{
    /// <summary>Each file's bytes by its place, or null if there is none or after reporting a problem.</summary>
    public static Options? Read(SpecNode.Mapping step, Option key, string path, Binder binder, SpecFiles files)
    {
        var entry = step.Find(key.Name)!;
        if (binder.Follow(entry.Value) is not { } written)
        {
            return null;
        }

        var places = written as SpecNode.Mapping;
        if (places is null)
        {
            places = ByPlace(entry.Value, step[ScriptKeys.Script.Name], binder);
            files.Rewrite(step, step.With(entry with { Value = places }));
        }

        var found = Options.Empty;
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (place, at, value) in places.Entries)
        {
            var file = binder.Follow(value, OptionKind.TextFile);
            var shown = SafeText.Shortened(place);
            if (file is not SpecNode.Scalar { IsNull: false } named)
            {
                binder.Problems.Add(at, $"{path} has {(file ?? value).Described} where the path of a file must be");
            }
            else if (!IsPlain(place))
            {
                binder.Problems.Add(at, $"{path} has '{shown}', but must give a name such as lib/tools.R");
            }
            else if (!taken.Add(place))
            {
                binder.Problems.Add(at, $"{path} has two files named '{shown}'; write it as a map, {{NAME: PATH}}");
            }
            else if (files.ReadBase64(named) is { } bytes)
            {
                found = found.With(place, bytes);
            }
        }

        return found.Entries.Count == 0 ? null : found;
    }

    // Paths change in a resolved spec and an archive, so those get the map, which keeps each file's place.
    private static SpecNode.Mapping ByPlace(SpecNode written, SpecNode? script, Binder binder)
    {
        var folder = Path.GetDirectoryName(WithSlashes(script));
        List<SpecNode.Entry> entries = [];
        foreach (var item in (written as SpecNode.Sequence)?.Items ?? [written])
        {
            if (binder.Follow(item) != item)
            {
                binder.Problems.Add(item.Place, "a file from the grid needs a fixed name; write {NAME: $axis}");
                continue;
            }

            entries.Add(new(PlaceOf(WithSlashes(item), string.IsNullOrEmpty(folder) ? "." : folder), item.Place, item));
        }

        return new(written.Place, entries);
    }

    // A file in the script's folder or below keeps its place. Any other lies beside the script.
    private static string PlaceOf(string path, string scriptFolder) =>
        path.Length > 0 && Paths.IsInside(path, scriptFolder)
            ? Paths.Relative(scriptFolder, path)
            : Path.GetFileName(path);

    private static string WithSlashes(SpecNode? path) =>
        SafeText.Plain((path as SpecNode.Scalar)?.Text ?? "").Replace('\\', '/');

    // A shared spec must not write outside the script's temporary folder.
    private static bool IsPlain(string place) =>
        !place.Any(character => character is '\\' or ':' or < ' ')
        && place.Split('/').All(part => part.Trim('.', ' ').Length > 0);
}
