using Untb.Runner.Tables;

namespace Untb.Runner.Storage;

/// <summary>
/// The folder of finished steps, a file each, named by key. It has no index and no lock: any number of runs may share
/// it, and two of them merge by copying.
/// </summary>
internal sealed class Cache : IStore
{
    private const string Extension = ".step",
        Marker = "FORMAT";

    // Not `*`, since --cache may name a folder that holds other things too.
    private const string GitIgnore = "# Written by untb.\n/.gitignore\n/FORMAT\n/logs/\n/runs/\n/slurm/\n/steps/\n";

    public Cache(string folder)
    {
        Folder = Path.GetFullPath(folder);
        var marker = Path.Combine(Folder, Marker);
        if (File.Exists(marker) && long.TryParse(File.ReadAllText(marker).Split(' ')[^1], out var version))
        {
            Formats.Require(Paths.Shown(Folder), "cache", version, Formats.Cache);
        }
    }

    public string Folder { get; }

    private string StepsFolder => Path.Combine(Folder, "steps");

    /// <summary>Makes the folder, which also shows before any work that it can be written.</summary>
    public void Create() =>
        StorageException.Guard(Folder, "--cache", () =>
        {
            AtomicFile.WriteText(Path.Combine(Folder, Marker), $"untb cache {Formats.Cache}\n");
            var ignore = Path.Combine(Folder, ".gitignore");
            if (!File.Exists(ignore))
            {
                AtomicFile.WriteText(ignore, GitIgnore);
            }
        });

    /// <summary>
    /// A path for one run's log, since runs on different machines cannot share a file. Logs are kept a week.
    /// </summary>
    public string NewLog()
    {
        var logs = new DirectoryInfo(Path.Combine(Folder, "logs"));
        var now = DateTime.UtcNow;
        try
        {
            var all = logs.EnumerateFiles("untb-*.jsonl");
            foreach (var old in all.Where(file => file.LastWriteTimeUtc < now.AddDays(-7)))
            {
                old.Delete();
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // There are none yet, or they are another user's.
        }

        return Path.Combine(logs.FullName, $"untb-{now:yyyyMMdd-HHmmss}-{Guid.NewGuid().ToString()[..8]}.jsonl");
    }

    public string PathOf(string key) => Path.Combine(StepsFolder, key[..2], key + Extension);

    /// <summary>The key of every file that is named as an entry, whole or not.</summary>
    public IEnumerable<string> Keys() =>
        Files($"*{Extension}")
            .Select(file => Path.GetFileNameWithoutExtension(file.Name))
            .Where(key => key.Length == 64 && key.All(char.IsAsciiHexDigitLower) && File.Exists(PathOf(key)));

    /// <summary>What killed runs left half written.</summary>
    public IEnumerable<FileInfo> Unfinished() => Files($"*{Extension}.*{AtomicFile.Unfinished}");

    /// <summary>The name of the step that wrote an entry, or null if it is absent or damaged.</summary>
    public string? StepOf(string key) => Decode(key, _ => false)?.Step;

    public bool Has(string key) => StepOf(key) is not null;

    public IReadOnlyList<Table>? Read(string key, Func<TableSchema, bool>? wanted = null) =>
        Decode(key, wanted ?? (_ => true))?.Tables;

    public void Write(string key, string step, IReadOnlyList<Table> tables) =>
        StorageException.Guard(Folder, "--cache", () =>
            AtomicFile.Write(PathOf(key), stream => stream.Write(CacheEntry.Encode(key, step, tables)))
        );

    /// <summary>Removes an entry, if it is there.</summary>
    public void Forget(string key)
    {
        if (File.Exists(PathOf(key)))
        {
            StorageException.Guard(Folder, "--cache", () => File.Delete(PathOf(key)));
        }
    }

    private IEnumerable<FileInfo> Files(string pattern) =>
        Directory.Exists(StepsFolder)
            ? new DirectoryInfo(StepsFolder).EnumerateFiles(pattern, SearchOption.AllDirectories)
            : [];

    private (string Step, List<Table> Tables)? Decode(string key, Func<TableSchema, bool> wanted)
    {
        try
        {
            return File.Exists(PathOf(key)) ? CacheEntry.Decode(File.ReadAllBytes(PathOf(key)), key, wanted) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
