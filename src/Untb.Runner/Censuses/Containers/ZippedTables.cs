using System.IO.Compression;
using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>Opens a zip file: a workbook, QIIME 2's .qza, a Darwin Core archive, or just a zipped table.</summary>
internal static class ZippedTables
{
    private static readonly string[] Tables =
        [".csv", ".tsv", ".tab", ".txt", ".dat", ".shared", ".biom", ".xlsx", ".xls", ".parquet", ".gz"];
    private static readonly string[] Notes = ["readme", "license", "licence", "citation", "rights"];

    public static List<NamedSheet> Open(Func<Stream> open, string shownPath, Options options, bool isPacked)
    {
        try
        {
            using var zip = new ZipArchive(open());
            CensusFile.RequireSize(zip.Entries.Sum(entry => (double)(ulong)entry.Length), shownPath);
            if (zip.Entries.Any(entry => entry.Name.ToLowerInvariant() is "workbook.xml" or "workbook.bin"))
            {
                return Workbook.Read(open, shownPath, isZipped: true);
            }

            if (zip.GetEntry("content.xml") is not null)
            {
                throw ForeignFiles.OpenDocument(shownPath);
            }

            if (isPacked)
            {
                throw new UserException($"{shownPath}: this is a zip file within a zip file; unzip it first");
            }

            var entry = Choose(zip, shownPath, options.Find(CensusKeys.Sheet));
            var bytes = Unzip(entry, shownPath);
            var sheets = CensusFile.Open(
                () => new MemoryStream(bytes),
                $"{shownPath}[{entry.FullName}]",
                options,
                isPacked: true
            );

            // Where `sheet` named the file, it has done its work.
            return sheets is [var only] && IsCalled(entry, options.Find(CensusKeys.Sheet))
                ? [new NamedSheet(options.Get(CensusKeys.Sheet), only.Sheet)]
                : sheets;
        }
        catch (InvalidDataException)
        {
            throw new UserException($"{shownPath}: the zip file or workbook is damaged or cut short; copy it again");
        }
    }

    private static bool IsCalled(ZipArchiveEntry entry, string? wanted) =>
        entry.FullName == wanted || entry.Name == wanted;

    private static ZipArchiveEntry Choose(ZipArchive zip, string shownPath, string? wanted)
    {
        var files = zip.Entries.Where(entry => entry.Name is [not '.', ..]).ToList();
        var tables = files.Count == 1 ? files : files.FindAll(IsTable);
        if (files.Find(entry => IsCalled(entry, wanted)) is { } named)
        {
            return named;
        }

        if (files.Exists(entry => entry.Name == "VERSION") && files.Exists(entry => entry.Name == "metadata.yaml"))
        {
            return files.Find(entry => entry.FullName.Split('/') is [_, "data", "feature-table.biom"])
                ?? throw new UserException(
                    $"{shownPath}: this QIIME 2 file holds no feature table; give one of type FeatureTable[Frequency]"
                );
        }

        if (
            zip.GetEntry("meta.xml") is not null
            && tables.Find(entry => entry.Name.StartsWith("occurrence.", StringComparison.Ordinal)) is { } core
        )
        {
            return core;
        }

        return tables switch
        {
            [] => throw new UserException($"{shownPath}: the zip file holds no table; zip a CSV file or a workbook"),
            [var only] => only,
            _ => throw new Doubt(
                $"it holds the tables {Spelling.List(tables.ConvertAll(entry => entry.FullName), 8)}",
                tables.Select(entry => Answer.Of(CensusKeys.Sheet, entry.FullName))
            ),
        };
    }

    private static bool IsTable(ZipArchiveEntry entry) =>
        Tables.Contains(Path.GetExtension(entry.Name), StringComparer.OrdinalIgnoreCase)
        && !Notes.Any(note => entry.Name.StartsWith(note, StringComparison.OrdinalIgnoreCase));

    // The framework does not check an entry's checksum, and a damaged count would look like any other.
    private static byte[] Unzip(ZipArchiveEntry entry, string shownPath)
    {
        if (entry.IsEncrypted)
        {
            throw new UserException($"{shownPath}: the zip file has a password; unzip it first");
        }

        using var stream = entry.Open();
        var bytes = new byte[entry.Length];
        var isWhole = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length;
        if (!isWhole || System.IO.Hashing.Crc32.HashToUInt32(bytes) != entry.Crc32)
        {
            throw new InvalidDataException();
        }

        return bytes;
    }
}
