namespace Untb.Runner.Specs;

/// <summary>The specs of one command as writers of tables, which the others may read.</summary>
/// <param name="Sources">The specs.</param>
/// <param name="Output">The folder that holds each one's results.</param>
internal sealed record Project(IReadOnlyList<SpecSource> Sources, string Output)
{
    /// <summary>
    /// Where results go without `--out`. A spec that reads from there follows them to any other place.
    /// </summary>
    public const string DefaultOutput = "results";

    public static Project None { get; } = new([], DefaultOutput);

    /// <summary>Those whose results this command has written.</summary>
    public IReadOnlySet<string> Finished { get; init; } = new HashSet<string>();

    public string FolderOf(SpecSource source) => Path.GetFullPath(Path.Combine(Output, source.Name));

    /// <summary>The spec that writes a file, or would. Someone's own file in a results folder has no writer.</summary>
    public SpecSource? WriterOf(string path)
    {
        if (Path.GetExtension(path) is not (".parquet" or ".csv") || (File.Exists(path) && !IsResult(path)))
        {
            return null;
        }

        var folder = Path.GetDirectoryName(Path.GetFullPath(path));
        return Sources.FirstOrDefault(source => FolderOf(source) == folder)
            ?? Sources.FirstOrDefault(source => Path.GetFullPath(Path.Combine(DefaultOutput, source.Name)) == folder);
    }

    /// <summary>Whether a run wrote a file, as the manifest beside it says.</summary>
    public static bool IsResult(string path)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var listed = $"\"{Path.GetFileName(path)}\"";
        return SpecSource.HoldsResults(folder)
            && File.ReadLines(Path.Combine(folder, "manifest.json")).Any(line => line.Trim(' ', ',') == listed);
    }
}
