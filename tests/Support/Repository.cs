namespace Untb.Tests.Support;

/// <summary>Finds files in the checkout, and in the optional folder of unshippable data beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static bool HasShared => Directory.Exists(Shared("data"));

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    public static string Shared(string relative) => PathOf(Path.Combine("..", "shared", relative));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Untb.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("No Untb.sln above the binaries.");
        }

        return folder.FullName;
    }
}
