namespace Untb.Runner;

/// <summary>
/// The files built into the tool: style sheets, scripts, the starter spec and the bundled experiments.
/// </summary>
internal static class Resources
{
    public static IEnumerable<string> Names =>
        typeof(Resources).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal);

    public static Stream Open(string name) => typeof(Resources).Assembly.GetManifestResourceStream(name)!;

    public static string Text(string name)
    {
        using var reader = new StreamReader(Open(name));
        return reader.ReadToEnd();
    }
}
