using System.IO.Compression;
using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>Opens a census file by what its bytes are, whatever its name, and within the limit on size.</summary>
internal static class CensusFile
{
    /// <summary>Its sheets, each with its name in a workbook or a zip file of several.</summary>
    public static List<NamedSheet> Open(string path, string shownPath, Options options)
    {
        RequireSize(new FileInfo(path).Length, shownPath);
        using (var probe = File.OpenRead(path))
        {
            // A pipe can be read only once, and a table is read twice.
            if (!probe.CanSeek)
            {
                var bytes = Bytes(() => probe, shownPath);
                return Open(() => new MemoryStream(bytes), shownPath, options, isPacked: false);
            }
        }

        return Open(() => File.OpenRead(path), shownPath, options, isPacked: false);
    }

    /// <param name="open">Opens its bytes from the start.</param>
    /// <param name="shownPath">Its name in messages.</param>
    /// <param name="options">The keys of `data`.</param>
    /// <param name="isPacked">Whether it came out of a zip file, in which another is not looked into.</param>
    public static List<NamedSheet> Open(Func<Stream> open, string shownPath, Options options, bool isPacked)
    {
        var isGzip = Start(open) is [0x1F, 0x8B, ..];
        if (isGzip)
        {
            open = Gunzipped(open, shownPath);
        }

        var start = Start(open);
        ForeignFiles.Refuse(start, shownPath);
        var isZip = start is [(byte)'P', (byte)'K', 3, 4, ..];
        if (isZip)
        {
            return ZippedTables.Open(Seekable(open, shownPath), shownPath, options, isPacked);
        }

        var isOldExcel = start is [0xD0, 0xCF, 0x11, 0xE0, ..];
        if (isOldExcel)
        {
            return Workbook.Read(Seekable(open, shownPath), shownPath, isZipped: false);
        }

        var sheet = start switch
        {
            [(byte)'P', (byte)'A', (byte)'R', (byte)'1', < 0x20, ..] =>
                ParquetSheet.Open(Seekable(open, shownPath), shownPath),
            [0x89, (byte)'H', (byte)'D', (byte)'F', ..] => Biom.FromHdf5(Seekable(open, shownPath), shownPath),
            _ when Biom.IsJson(start) => Biom.FromJson(Bytes(open, shownPath), shownPath),
            _ => DelimitedText.Open(open, shownPath, options),
        };
        return [new NamedSheet(null, sheet)];
    }

    public static void RequireSize(double bytes, string shownPath)
    {
        if (bytes > Limits.CensusBytes)
        {
            throw new UserException(
                $"{shownPath}: the file is past the limit of {Limits.CensusBytes >> 20} MB, unzipped; split it, or sum "
                    + "it to counts first"
            );
        }
    }

    /// <summary>Reads a stream to its end within the limit, keeping nothing unless asked to.</summary>
    public static void Drain(Stream stream, string shownPath, Stream? copy = null)
    {
        var buffer = new byte[1 << 16];
        long length = 0;
        for (var count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
        {
            length += count;
            RequireSize(length, shownPath);
            copy?.Write(buffer, 0, count);
        }
    }

    private static byte[] Start(Func<Stream> open)
    {
        using var stream = open();
        var start = new byte[64];
        return start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
    }

    // The size is counted in a first pass that keeps nothing, so a bomb is refused in any amount of memory.
    private static Func<Stream> Gunzipped(Func<Stream> packed, string shownPath)
    {
        Stream Open() => new GZipStream(packed(), CompressionMode.Decompress);
        try
        {
            using var stream = Open();
            Drain(stream, shownPath);
            return Open;
        }
        catch (InvalidDataException)
        {
            throw new UserException($"{shownPath}: the gzip file is damaged or cut short; copy it again");
        }
    }

    private static Func<Stream> Seekable(Func<Stream> open, string shownPath)
    {
        using (var stream = open())
        {
            if (stream.CanSeek)
            {
                return open;
            }
        }

        var bytes = Bytes(open, shownPath);
        return () => new MemoryStream(bytes);
    }

    private static byte[] Bytes(Func<Stream> open, string shownPath)
    {
        using var stream = open();
        if (stream.CanSeek)
        {
            var bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return bytes;
        }

        using var copy = new MemoryStream();
        Drain(stream, shownPath, copy);
        return copy.ToArray();
    }
}
