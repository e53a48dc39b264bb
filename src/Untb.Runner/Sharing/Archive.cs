using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using Untb.Runner.Settings;
using Untb.Runner.Specs;
using Untb.Runner.Storage;

namespace Untb.Runner.Sharing;

/// <summary>A results folder with its data under `data/`, as a zip file.</summary>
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

    public static void Write(string path, string results, ResolvedSpec spec, IReadOnlyList<SpecFile> withheld)
    {
        // Two files of one name go into numbered folders.
        var places = spec
            .Files.GroupBy(file => file.Name, StringComparer.OrdinalIgnoreCase)
            .SelectMany(same =>
                same.Select(
                    (file, index) => (File: file, Place: $"data/{(index == 0 ? "" : $"{index + 1}/")}{file.Name}")
                )
            )
            .ToDictionary(each => each.File.FullPath, each => each.Place);
        AtomicFile.Write(path, stream =>
        {
            using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
            void AddText(string name, string text)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(Encoding.UTF8.GetBytes(text));
            }

            AddText(Marker, $"{{\"format\": {Formats.Archive}}}\n");
            AddText(Manifest.SpecName, spec.Write(file => places[file.FullPath]));
            foreach (var name in Manifest.Read(results, results)!.Files.Where(name => name != Manifest.SpecName))
            {
                zip.CreateEntryFromFile(Path.Combine(results, name), name);
            }

            foreach (var (source, place) in places.ExceptBy(withheld.Select(file => file.FullPath), each => each.Key))
            {
                zip.CreateEntryFromFile(source, place);
            }
        });
    }

    /// <summary>Unpacks plain files into the folder and nowhere else, up to the limits, and returns the manifest.</summary>
    public static Manifest Extract(string path, string folder)
    {
        if (!File.Exists(path))
        {
            throw new UserException($"{path}: there is no such file; check the path");
        }

        try
        {
            using var zip = ZipFile.OpenRead(path);
            Inspect(zip, path);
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
                $"{path}: this is not a whole untb archive ({error.Message.TrimEnd('.')}); get it again, or make one with `untb pack`"
            );
        }

        return Manifest.Read(folder, path) is { } manifest && File.Exists(Path.Combine(folder, Manifest.SpecName))
            ? manifest
            : throw new UserException(
                $"{path}: the archive has no readable {Manifest.FileName} and {Manifest.SpecName}; make it again with `untb pack`"
            );
    }

    private static void Inspect(ZipArchive zip, string path)
    {
        if (
            zip.Entries.Count > Limits.ArchiveEntries
            || zip.Entries.Sum(entry => (double)(ulong)entry.Length) > Limits.ArchiveBytes
        )
        {
            throw new UserException(
                $"{path}: the archive is past the limit of {Limits.ArchiveEntries:n0} files or {Limits.ArchiveBytes >> 30} GB unpacked, and is refused"
            );
        }

        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        if (zip.Entries.FirstOrDefault(entry => !IsPlainPath(entry.FullName) || !seen.Add(entry.FullName)) is { } stray)
        {
            throw new UserException(
                $"{path}: the entry '{SafeText.Shortened(stray.FullName)}' is repeated or would lie outside the archive's folder, so the archive is refused"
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

    private static bool IsPlainPath(string name) =>
        !name.Any(character => character is '\\' or ':' or < ' ')
        && name.TrimEnd('/').Split('/').All(part => part.Trim('.', ' ').Length > 0);

    // The sizes were checked as declared, so an entry may not deliver more.
    private static void CopyDeclared(ZipArchiveEntry entry, Stream target)
    {
        using var source = entry.Open();
        var (buffer, left) = (new byte[1 << 16], entry.Length);
        while (source.Read(buffer) is > 0 and var count)
        {
            target.Write(
                buffer,
                0,
                (left -= count) >= 0 ? count : throw new InvalidDataException("an entry is larger than it declares")
            );
        }
    }
}
