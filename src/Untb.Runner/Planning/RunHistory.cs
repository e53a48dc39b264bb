using System.IO.Compression;
using Untb.Runner.Specs;
using Untb.Runner.Storage;

namespace Untb.Runner.Planning;

/// <summary>
/// The steps of the latest run of each spec, for each choice of profile and `--set`. It explains plans and guides
/// `cache gc`; results never depend on it.
/// </summary>
internal sealed class RunHistory(Cache cache)
{
    private const string Extension = ".tsv.gz";

    // Starts the first line, which has too few fields for any release to take it for a step.
    private const string SpecMark = "# spec";

    private readonly string _folder = Path.Combine(cache.Folder, "runs");

    public IEnumerable<FileInfo> Files =>
        Directory.Exists(_folder) ? new DirectoryInfo(_folder).EnumerateFiles($"*-*{Extension}") : [];

    public static List<PastStep> Read(FileInfo file) => [.. Lines(file).Select(PastStep.Parse).OfType<PastStep>()];

    /// <summary>
    /// The path of a run's spec, if it is no longer there. It is sought both from the cache and by its full path, since
    /// the cache may have moved with it or without it. Null too for a run that did not record its spec.
    /// </summary>
    public string? DeletedSpecOf(FileInfo file)
    {
        if (Lines(file).FirstOrDefault()?.Split('\t') is not [SpecMark, var relative, var full])
        {
            return null;
        }

        var beside = Path.Combine(_folder, Uri.UnescapeDataString(relative));
        return File.Exists(beside) || File.Exists(Uri.UnescapeDataString(full)) ? null : beside;
    }

    public void Record(Plan.Part part) =>
        StorageException.Guard(_folder, "--cache", () =>
            AtomicFile.Write(Path.Combine(_folder, NameOf(part.Spec)), stream =>
            {
                using var writer = new StreamWriter(new GZipStream(stream, CompressionLevel.Fastest))
                {
                    NewLine = "\n",
                };
                string[] paths = [Paths.Relative(_folder, part.Spec.FullPath), part.Spec.FullPath];
                writer.WriteLine(string.Join('\t', paths.Select(Uri.EscapeDataString).Prepend(SpecMark)));
                foreach (var placement in part.Placements)
                {
                    writer.WriteLine(PastStep.Of(placement));
                }
            })
        );

    /// <summary>The last run with the same arguments, or else the spec's latest.</summary>
    public IReadOnlyList<PastStep> LastRunOf(Spec spec)
    {
        var runs = Files.Where(file => file.Name.StartsWith(Prefix(spec), StringComparison.Ordinal)).ToList();
        var last = runs.Find(file => file.Name == NameOf(spec)) ?? runs.MaxBy(file => file.LastWriteTimeUtc);
        return last is null ? [] : Read(last);
    }

    private static IEnumerable<string> Lines(FileInfo file)
    {
        try
        {
            using var reader = new StreamReader(new GZipStream(file.OpenRead(), CompressionMode.Decompress));
            return reader.ReadToEnd().Split('\n').SkipLast(1);
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            return [];
        }
    }

    private string Prefix(Spec spec) => Hashes.OfText(Paths.Relative(_folder, spec.FullPath))[..16];

    private string NameOf(Spec spec) => $"{Prefix(spec)}-{Hashes.OfText(spec.Variant)[..16]}{Extension}";
}
