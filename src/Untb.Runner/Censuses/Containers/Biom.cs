using System.Text.Json;
using PureHDF;
using PureHDF.VOL.Native;

namespace Untb.Runner.Censuses;

/// <summary>
/// BIOM tables, as JSON (format 1.0) or HDF5 (2.x). They become a long table of the counts that are not zero, with the
/// columns sample, species and count.
/// </summary>
internal static class Biom
{
    public static bool IsJson(byte[] start) => WithoutMark(start).TrimStart(" \t\r\n"u8) is [(byte)'{', ..];

    public static Sheet FromJson(byte[] bytes, string shownPath)
    {
        try
        {
            string[]? species = null;
            string[]? samples = null;
            // As BIOM's own library assumes.
            var kind = "sparse";
            var data = Range.All;
            Dictionary<string, string> lineages = [];
            var json = new Utf8JsonReader(WithoutMark(bytes));
            json.Read();
            while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
            {
                var key = json.GetString();
                json.Read();
                var start = (int)json.TokenStartIndex;
                switch (key)
                {
                    case "rows":
                        species = Ids(ref json, lineages);
                        break;
                    case "columns":
                        samples = Ids(ref json, lineages: null);
                        break;
                    case "matrix_type":
                        kind = json.GetString();
                        break;
                }

                // The data are read afterwards, since their kind may come later.
                json.Skip();
                if (key == "data")
                {
                    data = start..(int)json.BytesConsumed;
                }
            }

            if (species is null || samples is null || kind is not ("sparse" or "dense") || data.Equals(Range.All))
            {
                throw new JsonException("it lacks rows, columns or data, or is neither sparse nor dense");
            }

            return AsSheet(shownPath, species, samples, Entries(WithoutMark(bytes)[data], kind == "sparse"), lineages);
        }
        catch (Exception error)
            when (error is JsonException or InvalidOperationException or KeyNotFoundException or FormatException)
        {
            throw new UserException(
                $"{shownPath}: this is JSON, but not a whole BIOM table ({error.Message.TrimEnd('.')}); "
                    + "save the census as CSV"
            );
        }
    }

    public static Sheet FromHdf5(Func<Stream> open, string shownPath)
    {
        try
        {
            using var file = H5File.Open(open());
            var data = file.Dataset("sample/matrix/data");
            Sheet.RequireCells(3.0 * data.Space.Dimensions[0], shownPath);
            var counts = Numbers(data);
            var rows = Numbers(file.Dataset("sample/matrix/indices"));
            var starts = Numbers(file.Dataset("sample/matrix/indptr"));
            List<Entry> entries = [];
            for (var sample = 0; sample + 1 < starts.Length; sample++)
            {
                for (var at = (int)starts[sample]; at < starts[sample + 1]; at++)
                {
                    entries.Add(new Entry((int)rows[at], sample, counts[at]));
                }
            }

            string[] Ids(string axis) => file.Dataset($"{axis}/ids").Read<string[]>();
            var species = Ids("observation");
            return AsSheet(shownPath, species, Ids("sample"), entries, LineagesIn(file, species));
        }
        catch (Exception error) when (error is not (UserException or OutOfMemoryException))
        {
            // The library reports a damaged file with exceptions of every kind.
            throw new UserException(
                $"{shownPath}: this is HDF5, but not a readable BIOM table ({error.Message.TrimEnd('.')}); "
                    + "save the census as CSV, or with `biom convert --to-tsv`"
            );
        }
    }

    private static ReadOnlySpan<byte> WithoutMark(byte[] bytes) =>
        bytes is [0xEF, 0xBB, 0xBF, ..] ? bytes.AsSpan(3) : bytes;

    private static string[] Ids(ref Utf8JsonReader json, Dictionary<string, string>? lineages)
    {
        List<string> ids = [];
        while (json.Read() && json.TokenType == JsonTokenType.StartObject)
        {
            var entry = JsonElement.ParseValue(ref json);
            ids.Add(entry.GetProperty("id").ToString());
            if (
                lineages is not null
                && entry.TryGetProperty("metadata", out var metadata)
                && metadata.ValueKind == JsonValueKind.Object
                && metadata.TryGetProperty("taxonomy", out var taxonomy)
            )
            {
                var isList = taxonomy.ValueKind == JsonValueKind.Array;
                lineages[ids[^1]] = isList ? string.Join("; ", taxonomy.EnumerateArray()) : $"{taxonomy}";
            }
        }

        return [.. ids];
    }

    // A row of ranks for each observation.
    private static Dictionary<string, string> LineagesIn(NativeFile file, string[] species)
    {
        const string Path = "observation/metadata/taxonomy";
        if (species.Length == 0 || !file.LinkExists(Path) || file.Dataset(Path).Space.Dimensions is not [_, > 0])
        {
            return [];
        }

        var ranks = file.Dataset(Path).Read<string[]>();
        var lineages = ranks.Chunk(ranks.Length / species.Length).Select(row => string.Join("; ", row).Trim(';', ' '));
        return species.Zip(lineages).DistinctBy(each => each.First).ToDictionary();
    }

    private static List<Entry> Entries(ReadOnlySpan<byte> data, bool isSparse)
    {
        List<Entry> entries = [];
        List<double> values = [];
        var json = new Utf8JsonReader(data);
        json.Read();
        for (var row = 0; json.Read() && json.TokenType == JsonTokenType.StartArray; row++)
        {
            values.Clear();
            while (json.Read() && json.TokenType != JsonTokenType.EndArray)
            {
                values.Add(json.GetDouble());
            }

            if (isSparse)
            {
                if (values is not [var species, var sample, var count])
                {
                    throw new JsonException("a sparse entry must be three numbers");
                }

                entries.Add(new Entry((int)species, (int)sample, count));
            }
            else
            {
                entries.AddRange(
                    values.Select((count, sample) => new Entry(row, sample, count)).Where(each => each.Count != 0)
                );
            }
        }

        return entries;
    }

    private static double[] Numbers(IH5Dataset dataset) =>
        (dataset.Type.Class, dataset.Type.Size) switch
        {
            (H5DataTypeClass.FloatingPoint, 8) => dataset.Read<double[]>(),
            (H5DataTypeClass.FloatingPoint, 4) => Array.ConvertAll(dataset.Read<float[]>(), each => (double)each),
            (H5DataTypeClass.FixedPoint, 8) => Array.ConvertAll(dataset.Read<long[]>(), each => (double)each),
            (H5DataTypeClass.FixedPoint, 4) => Array.ConvertAll(dataset.Read<int[]>(), each => (double)each),
            _ => throw new InvalidDataException($"{dataset.Name} holds no numbers"),
        };

    private static Sheet AsSheet(
        string shownPath,
        string[] species,
        string[] samples,
        List<Entry> entries,
        Dictionary<string, string> lineages
    )
    {
        if (
            species.Length == 0
            || entries.Exists(each => (uint)each.Species >= species.Length || (uint)each.Sample >= samples.Length)
        )
        {
            throw new UserException($"{shownPath}: the BIOM table is empty, or has counts outside it; write it again");
        }

        foreach (var (ids, noun) in new[] { (samples, "sample"), (species, "observation") })
        {
            if (ids.CountBy(id => id).FirstOrDefault(each => each.Value > 1).Key is { } twice)
            {
                throw new UserException(
                    $"{shownPath}: the {noun} {SafeText.Shortened(twice)} is there twice, which BIOM does not allow; "
                        + "add the two up, or rename one"
                );
            }
        }

        var speciesCells = CellText.Identifiers(species);
        var sampleCells = CellText.Identifiers(samples);
        IEnumerable<Line> Rows()
        {
            yield return Line.Of(1, "sample", "species", "count");

            // A zero for every sample comes first, which keeps their order and the empty ones.
            var cache = new CellCache();
            var all = samples.Select((_, sample) => new Entry(0, sample, 0)).Concat(entries);
            foreach (var (index, entry) in all.Index())
            {
                yield return new Line(
                    index + 2,
                    [sampleCells[entry.Sample], speciesCells[entry.Species], cache.Of(entry.Count)]
                );
            }
        }

        return new Sheet(shownPath, Rows)
        {
            HasHeader = true,
            IsRecords = true,
            IsTyped = true,
            Lineages = lineages,
        };
    }

    private readonly record struct Entry(int Species, int Sample, double Count);
}
