using Untb.Runner.Storage;

namespace Untb.Runner.Sharing;

/// <summary>The results of one spec, in a folder or an unpacked archive.</summary>
/// <param name="Name">Its path below the folder that was searched; empty for that folder itself.</param>
/// <param name="Folder">Where it is.</param>
/// <param name="Shown">The same for messages, which name an archive and not where it was unpacked.</param>
/// <param name="Manifest">What made it.</param>
internal sealed record StoredRun(string Name, string Folder, string Shown, Manifest Manifest)
{
    /// <summary>A folder's own run, or else those below it, in order of their names.</summary>
    public static List<StoredRun> In(string folder, string shown, string name = "")
    {
        if (File.Exists(Path.Combine(folder, Manifest.SpecName)) && Manifest.Read(folder, shown) is { } manifest)
        {
            return [new(name, folder, shown, manifest)];
        }

        var below = new DirectoryInfo(folder)
            .EnumerateDirectories()
            .Where(each => each.LinkTarget is null && each.Name[0] != '.')
            .OrderBy(each => each.Name, StringComparer.Ordinal);
        string Below(string path, string part) => path.Length == 0 ? part : $"{path.TrimEnd('/')}/{part}";
        return [.. below.SelectMany(each => In(each.FullName, Below(shown, each.Name), Below(name, each.Name)))];
    }
}
