using Untb.Runner.ParquetFiles;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Sharing;

/// <summary>One spec's results on disk.</summary>
/// <param name="Name">Its path under the folder that was searched; empty if it is that folder.</param>
/// <param name="Folder">Where its files are.</param>
/// <param name="Shown">The same for messages, which differs for an archive or a copy.</param>
/// <param name="Manifest">Its manifest.</param>
internal sealed record StoredResults(string Name, string Folder, string Shown, Manifest Manifest)
{
    /// <summary>The results in a folder and those below it, or in an archive, which is unpacked to scratch.</summary>
    public static List<StoredResults> Find(string path, string scratch) =>
        File.Exists(path)
            ? Archive.Extract(path, scratch).ConvertAll(each => each with { IsInArchive = true })
            : In(path, path);

    /// <summary>The results in a folder and those below it, by name. Messages call the folder by the path.</summary>
    public static List<StoredResults> In(string root, string path)
    {
        List<StoredResults> found = [];
        void Search(string folder, string name)
        {
            var shown = Path.Join(path, name).Replace(Path.DirectorySeparatorChar, '/');
            if (Manifest.Read(folder, shown) is { } manifest)
            {
                found.Add(new StoredResults(name, folder, shown, manifest));
            }
            else if (LooksLikeResults(folder))
            {
                throw new UserException($"{shown}: its {Manifest.FileName} is damaged; run its spec again");
            }

            var inner = new DirectoryInfo(folder).GetDirectories().OrderBy(each => each.Name, StringComparer.Ordinal);
            foreach (var each in inner.Where(each => each.Name[0] != '.' && each.LinkTarget is null))
            {
                Search(each.FullName, $"{name}/{each.Name}".TrimStart('/'));
            }
        }

        if (Directory.Exists(root))
        {
            Search(root, "");
        }

        return found;
    }

    public bool IsInArchive { get; init; }

    public string SpecPath => Path.Combine(Folder, Manifest.SpecName);

    public bool HasSpec => File.Exists(SpecPath);

    public Manifest.TableFile? Listed(string table) => Manifest.Tables.FirstOrDefault(each => each.Name == table);

    /// <summary>Null if the table is not there, as when an archive withholds it.</summary>
    public string? PathOf(string table) => ParquetSource.PathIn(Folder, table);

    /// <summary>That of the file if it is there, since it may have been edited.</summary>
    public string? HashOf(string table) => PathOf(table) is { } path ? Hashes.OfFile(path) : Listed(table)?.Sha256;

    public Table Load(string table) => ParquetSource.Read(PathOf(table)!, $"{Shown}/{table}.parquet");

    /// <summary>Copies what a comparison reads, so that a run may replace the original.</summary>
    public StoredResults CopyTo(string folder)
    {
        Directory.CreateDirectory(folder);
        var tables = Manifest.Tables.Select(table => PathOf(table.Name));
        foreach (var file in tables.Append(SpecPath).Where(File.Exists))
        {
            File.Copy(file!, Path.Combine(folder, Path.GetFileName(file!)), overwrite: true);
        }

        return this with { Folder = folder };
    }

    /// <summary>
    /// Whether these are the results of that name, though they may have been found from further down:
    /// `results/paper` calls `figure-1` what `results` calls `paper/figure-1`.
    /// </summary>
    public bool IsCalled(string name)
    {
        var path = "/" + Path.GetFullPath(Shown).Replace(Path.DirectorySeparatorChar, '/').TrimEnd('/');
        return name.Length > 0 && name.Length >= Name.Length && path.EndsWith($"/{name}", StringComparison.Ordinal);
    }

    /// <summary>
    /// Whether these are that spec's results in the archive of its folder, which drops the folder's name.
    /// </summary>
    public bool IsPackedAs(string name) => IsInArchive && name.Split('/', 2) is [_, var within] && within == Name;

    private static bool LooksLikeResults(string folder) =>
        File.Exists(Path.Combine(folder, Manifest.FileName)) && File.Exists(Path.Combine(folder, Manifest.SpecName));
}
