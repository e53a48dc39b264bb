using System.Reflection;

namespace Untb.Runner;

/// <summary>
/// The versions of all that users store. Raising one needs a reader for the old one: see docs/sharing.md.
/// </summary>
internal static class Formats
{
    public const int Spec = 1,
        Cache = 1,
        Manifest = 1,
        Archive = 2;

    public static string ToolVersion { get; } =
        typeof(Formats).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public static string TooNew(string format, long found, int known) =>
        $"{format} format {found} is newer than untb {ToolVersion} can read (up to {known}); update untb";

    public static void Require(string path, string format, long found, int known)
    {
        if (found > known)
        {
            throw new UserException($"{path}: {TooNew(format, found, known)}");
        }
    }
}
