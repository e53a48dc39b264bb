namespace Untb.Runner.Specs;

/// <summary>A spec file to read.</summary>
/// <param name="Location">Its path, as messages show it.</param>
/// <param name="Name">Its results folder under the output folder.</param>
/// <param name="Folder">The name of the folder that it was found through, if it was not named by itself.</param>
internal sealed record SpecSource(string Location, string Name, string? Folder = null)
{
    /// <summary>The specs that files and folders hold, in a fixed order.</summary>
    public static List<SpecSource> Find(IEnumerable<string> arguments)
    {
        var sources = arguments.SelectMany(In).DistinctBy(source => Path.GetFullPath(source.Location)).ToList();
        var byName = sources.GroupBy(source => source.Name, StringComparer.OrdinalIgnoreCase);
        if (byName.FirstOrDefault(same => same.Count() > 1) is { } clash)
        {
            var files = string.Join(" and ", clash.Select(source => source.Location));
            throw new UserException(
                $"{files} would write the same results folder; rename one, or run them with different --out"
            );
        }

        return sources;
    }

    public static bool HoldsResults(string folder)
    {
        var manifest = Path.Combine(folder, "manifest.json");
        return File.Exists(manifest)
            && File.ReadLines(manifest).Take(5).Any(line => line.Contains("\"tool\": \"untb "));
    }

    private static IEnumerable<SpecSource> In(string argument)
    {
        if (File.Exists(argument))
        {
            if (Path.GetExtension(argument).Equals(".zip", StringComparison.OrdinalIgnoreCase))
            {
                throw new UserException(
                    $"{argument}: this is an archive, not a spec; `{Shell.Line(["untb", "verify", argument])}` runs it "
                        + "again and compares, and `untb unpack` opens it"
                );
            }

            var name = Path.GetFileNameWithoutExtension(argument);
            return [new(argument, name.Trim('.').Length == 0 ? "spec" : name)];
        }

        if (!Directory.Exists(argument))
        {
            throw new UserException(
                $"{argument}: there is no such spec or folder; check the path, or write a starter with `untb init`"
            );
        }

        var folder = new DirectoryInfo(argument).Name;
        List<SpecSource> found =
        [
            .. Walk(argument)
                .Select(path => new SpecSource(
                    path,
                    $"{folder}/{Path.ChangeExtension(Paths.Relative(argument, path), null)}".TrimStart('/'),
                    folder
                )),
        ];
        return found.Count > 0
            ? found
            : throw new UserException($"{argument}: the folder holds no .yaml specs; write one with `untb init`");
    }

    // Hidden folders, links and results (whose resolved specs are copies) are passed over.
    private static List<string> Walk(string folder)
    {
        List<string> specs = [];
        var visible = Directory.EnumerateFileSystemEntries(folder).Where(path => Path.GetFileName(path)[0] != '.');
        foreach (var path in visible.Order(StringComparer.Ordinal))
        {
            var isFolder = Directory.Exists(path);
            if (isFolder && new DirectoryInfo(path).LinkTarget is null && !HoldsResults(path))
            {
                specs.AddRange(Walk(path));
            }
            else if (!isFolder && Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml")
            {
                specs.Add(path);
            }
        }

        return specs;
    }
}
