namespace Untb.Runner;

internal static class Paths
{
    /// <summary>A path for a message: relative if it lies under the current folder.</summary>
    public static string Shown(string path) =>
        IsInside(path, ".") ? Path.GetRelativePath(".", path) : Path.GetFullPath(path);

    public static bool IsInside(string path, string folder)
    {
        var relative = Relative(folder, path);
        return relative.Split('/')[0] != ".." && !Path.IsPathRooted(relative);
    }

    /// <summary>A relative path as specs and links write it on every system.</summary>
    public static string Relative(string folder, string path) =>
        Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');
}
