using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using System.Text.Json.Nodes;
using Untb.Runner.Reports;
using Untb.Runner.Settings;
using Untb.Runner.Specs;
using Untb.Runner.Storage;

namespace Untb.Runner.Sharing;

/// <summary>A results folder with its data under `data/`, or several such folders, as a zip file.</summary>
internal static class Archive
{
    private const string Marker = "archive.json";

    public static bool IsOurs(string path)
    {
        try
        {
            using var zip = ZipFile.OpenRead(path);
            return zip.GetEntry(Marker) is not null;
        }
        catch (Exception error) when (error is InvalidDataException or UnauthorizedAccessException)
        {
            return File.Exists(path) && new FileInfo(path).Length == 0;
        }
    }

    /// <param name="path">The archive.</param>
    /// <param name="runs">One that has no name, or several, each of which gets a folder of its name.</param>
    public static void Write(string path, IReadOnlyList<(string Name, SharedRun Run)> runs) =>
        AtomicFile.Write(path, stream =>
        {
            using (var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true))
            {
                // A lone run keeps the first format, which every release opens.
                var format = runs is [("", _)] ? 1 : Formats.Archive;
                AddText(zip, Marker, $"{{\"format\": {format}}}\n");
                foreach (var (name, run) in runs)
                {
                    Add(zip, name.Length == 0 ? "" : $"{string.Join('/', name.Split('/').Select(PlainName))}/", run);
                }
            }

            // Whatever is packed can be opened.
            using var packed = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            Inspect(packed, path);
        });

    /// <summary>The unpacked tables and data that are not those of the manifest.</summary>
    public static IEnumerable<string> Altered(string folder, Manifest manifest)
    {
        var data = Path.Combine(folder, "data");
        var hashes = manifest
            .Tables.Select(table => table.Sha256)
            .Concat(manifest.Data.Select(file => file.Sha256))
            .ToHashSet();
        return Directory
            .EnumerateFiles(folder, "*.parquet")
            .Concat(Directory.Exists(data) ? Directory.EnumerateFiles(data, "*", SearchOption.AllDirectories) : [])
            .Where(file => !hashes.Contains(Hashes.OfFile(file)))
            .Select(file => Paths.Relative(folder, file));
    }

    /// <summary>
    /// Unpacks plain files into the folder and nowhere else, up to the limits, and returns its runs.
    /// </summary>
    public static List<StoredResults> Extract(string path, string folder)
    {
        if (!File.Exists(path))
        {
            throw new UserException($"{path}: there is no such file; check the path");
        }

        try
        {
            using var zip = ZipFile.OpenRead(path);
            Inspect(zip, path);

            // A damaged archive leaves nothing behind.
            foreach (var entry in zip.Entries)
            {
                CopyDeclared(entry, Stream.Null);
            }

            foreach (var entry in zip.Entries.Where(entry => !entry.FullName.EndsWith('/')))
            {
                var target = Path.Combine(folder, entry.FullName);
                Directory.CreateDirectory(Path.GetDirectoryName(target)!);
                using var file = new FileStream(target, FileMode.CreateNew);
                CopyDeclared(entry, file);
            }
        }
        catch (Exception error)
            when (error
                    is InvalidDataException
                        or System.Text.Json.JsonException
                        or InvalidOperationException
                        or FormatException
                        or NotSupportedException
            )
        {
            throw new UserException(
                $"{path}: this is not a whole untb archive ({error.Message.TrimEnd('.')}); "
                    + "get it again, or make one with `untb pack`"
            );
        }

        return StoredResults.In(folder, path).FindAll(each => each.HasSpec) is [_, ..] runs
            ? runs
            : throw new UserException(
                $"{path}: the archive has no readable {Manifest.FileName} and {Manifest.SpecName}; "
                    + "make it again with `untb pack`"
            );
    }

    private static void Add(ZipArchive zip, string prefix, SharedRun run)
    {
        var written = Manifest.Read(run.Folder, run.Folder)!;
        var places = PlacesOf(run.Resolved.Files);
        var resolved = run.Resolved.Write(file => places[file.FullPath]);
        AddText(zip, prefix + Manifest.SpecName, resolved);
        AddText(zip, prefix + Manifest.FileName, run.Describe(written).ToJson());
        AddText(zip, prefix + FinishedRun.ReportName, run.Report(written, resolved));
        foreach (var name in run.Files(written))
        {
            zip.CreateEntryFromFile(Path.Combine(run.Folder, name), prefix + name);
        }

        var withheld = run.Withheld.Select(file => file.FullPath);
        foreach (var (source, place) in places.ExceptBy(withheld, each => each.Key))
        {
            zip.CreateEntryFromFile(source, prefix + place);
        }
    }

    // Each file's place in the archive, by its path here. Two files of one name go into numbered folders.
    private static Dictionary<string, string> PlacesOf(IEnumerable<SpecFile> files)
    {
        Dictionary<string, string> places = [];
        foreach (var sameName in files.GroupBy(file => PlainName(file.Name), StringComparer.OrdinalIgnoreCase))
        {
            foreach (var (index, file) in sameName.Index())
            {
                var folder = index == 0 ? "data" : $"data/{index + 1}";
                places[file.FullPath] = $"{folder}/{PlainName(file.Name)}";
            }
        }

        return places;
    }

    private static void Inspect(ZipArchive zip, string path)
    {
        if (
            zip.Entries.Count > Limits.ArchiveEntries
            || zip.Entries.Sum(entry => (double)(ulong)entry.Length) > Limits.ArchiveBytes
        )
        {
            throw new UserException(
                $"{path}: the archive is past the limit of {Limits.ArchiveEntries:n0} files or "
                    + $"{Limits.ArchiveBytes >> 30} GB unpacked, and is refused"
            );
        }

        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        if (zip.Entries.FirstOrDefault(entry => !IsPlainPath(entry.FullName) || !seen.Add(entry.FullName)) is { } stray)
        {
            throw new UserException(
                $"{path}: the entry '{SafeText.Shortened(stray.FullName)}' is repeated or would lie outside the "
                    + "archive's folder, so the archive is refused"
            );
        }

        using var marker = new MemoryStream();
        CopyDeclared(
            zip.GetEntry(Marker) is { Length: < 4096 } entry
                ? entry
                : throw new InvalidDataException($"it has no {Marker}"),
            marker
        );
        var format = JsonNode.Parse(marker.ToArray())?["format"]
            ?? throw new InvalidDataException("it names no format");
        Formats.Require(path, "archive", format.GetValue<long>(), Formats.Archive);
    }

    private static void AddText(ZipArchive zip, string name, string text)
    {
        using var entry = zip.CreateEntry(name).Open();
        entry.Write(Encoding.UTF8.GetBytes(text));
    }

    // A name that every system can unpack.
    private static string PlainName(string name)
    {
        var plain = string.Concat(name.Select(each => each < ' ' || "\\:*?\"<>|".Contains(each) ? '_' : each))
            .TrimEnd('.', ' ');
        return plain.Length > 0 ? plain : "_";
    }

    private static bool IsPlainPath(string name) =>
        !name.Any(character => character is '\\' or ':' or < ' ')
        && name.TrimEnd('/').Split('/').All(part => part.Trim('.', ' ').Length > 0);

    // The sizes were checked as declared, so an entry may not deliver more.
    private static void CopyDeclared(ZipArchiveEntry entry, Stream target)
    {
        using var source = entry.Open();
        var (buffer, left) = (new byte[1 << 16], entry.Length);
        var checksum = new Crc32();
        for (var count = source.Read(buffer); count > 0; count = source.Read(buffer))
        {
            if ((left -= count) < 0)
            {
                throw new InvalidDataException("an entry is larger than it declares");
            }

            checksum.Append(buffer.AsSpan(0, count));
            target.Write(buffer, 0, count);
        }

        if (checksum.GetCurrentHashAsUInt32() != entry.Crc32)
        {
            throw new InvalidDataException($"{SafeText.Shortened(entry.FullName)} fails its checksum");
        }
    }
}
