using System.Globalization;
using System.Text.Json;
using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>
/// A census that another program has laid out, so that nothing is guessed and no name means anything: see
/// docs/input-files.md, "From another program".
/// </summary>
internal sealed class ExactCensus(string shownPath)
{
    private const string Layout = "an exact census";
    private const string TimesKey = "times";

    private static readonly Option[] KeysThatApply =
    [
        CensusKeys.File,
        CensusKeys.Time,
        CensusKeys.Metadata,
        CensusKeys.MetadataId,
        CensusKeys.By,
        CensusKeys.Group,
        CensusKeys.Pool,
        CensusKeys.Counted,
        CensusKeys.Sha256,
        CensusKeys.Source,
    ];

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        UnmappedMemberHandling = System.Text.Json.Serialization.JsonUnmappedMemberHandling.Disallow,
    };

    /// <summary>Whether a file's first key says that it is one.</summary>
    public static bool IsAt(string path)
    {
        // A pipe has no length, and must not be opened twice.
        if (new FileInfo(path).Length == 0)
        {
            return false;
        }

        using var stream = File.OpenRead(path);
        if (!stream.CanSeek)
        {
            return false;
        }

        var start = new byte[64];
        var text = start.AsSpan(0, stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false));
        return text is [(byte)'{', .. var rest] && rest.TrimStart(" \t\r\n"u8).StartsWith("\"untb_census\""u8);
    }

    public Census Read(string path, Options options)
    {
        bool IsGiven(Option key) => options.Has(key) && !Equals(options.Entries[key.Name], key.Default);
        if (CensusKeys.All.Except(KeysThatApply).FirstOrDefault(IsGiven) is { } idle)
        {
            throw Refusal($"{idle.Name} has no effect on a census that is already laid out; leave it out");
        }

        if (options.Find(CensusKeys.OwnBy) is [var column, ..])
        {
            throw Refusal($"by names '{SafeText.Shortened(column)}', but only metadata can give it such a column");
        }

        var file = Parse(path);
        Check(file);
        var times = TimesOf(file, options);
        var cells = Enumerable.Range(0, file.CellAmount.Length).Where(cell => file.CellAmount[cell] > 0).ToList();
        var bySample = cells.ToLookup(cell => file.CellSample[cell]);
        var pooled = SampleOf(CensusSample.All, cells, file);
        var pool = options.Get(CensusKeys.Pool);
        CensusSample Listed(string name, int index) =>
            SampleOf(name, bySample[index + 1], file) with { Time = times?[index] };

        var apart = TimeSeries.InOrder([.. file.Samples.Select(Listed)]);
        CheckNames([.. apart.Select(sample => sample.Described)], "sample");
        var samples = pool ? TimePooling.Pool(apart, pooled) : apart;
        if (samples.Find(sample => !(sample.Amounts.Sum() <= Limits.Individuals)) is { } huge)
        {
            throw Refusal(SampleBuilder.TooLarge(huge));
        }

        var firstFraction = cells
            .Where(cell => !double.IsInteger(file.CellAmount[cell]))
            .Select(cell => (Sample: file.Samples[file.CellSample[cell] - 1], Amount: file.CellAmount[cell]))
            .Select(each => $"{shownPath}: sample {each.Sample} holds {each.Amount}")
            .FirstOrDefault();
        var counted = SampleBuilder.Counted(apart, pool, pooled, hasFractions: firstFraction is not null);
        string[] warnings = SampleBuilder.Empty(samples) is { } empty ? [$"{shownPath}: {empty}"] : [];
        var values = new CountedValues([.. apart.Select(sample => sample.Amounts)], pooled.Amounts.Count);
        return new Census(samples, $"read as {Layout}, {counted}; dropped nothing", warnings, firstFraction)
        {
            Layout = Layout,
            Cautions = [.. ValueChecks.Cautions(values, options), .. Grouping.CautionsWithoutGroups(options, apart)],
            Pooled = pooled,
            Unpooled = apart,
            Lineages = (file.Species ?? [])
                .Zip(file.Lineages ?? [])
                .Where(each => !string.IsNullOrEmpty(each.Second))
                .ToDictionary(each => each.First, each => each.Second!),
        };
    }

    private static CensusSample SampleOf(string name, IEnumerable<int> cells, Content file)
    {
        var species = cells.GroupBy(cell => file.CellSpecies[cell]).OrderBy(same => same.Key).ToList();
        return new CensusSample(
            name,
            species.ConvertAll(same => file.Species?[same.Key - 1]),
            species.ConvertAll(same => same.Sum(cell => file.CellAmount[cell]))
        )
        {
            Numbers = species.ConvertAll(same => same.Key),
        };
    }

    private Content Parse(string path)
    {
        CensusFile.RequireSize(new FileInfo(path).Length, shownPath);
        try
        {
            using var stream = File.OpenRead(path);
            return JsonSerializer.Deserialize<Content>(stream, Json)!;
        }
        catch (JsonException error)
        {
            throw Refusal($"{error.Path} is not as an exact census has it; see docs/input-files.md");
        }
    }

    private void Check(Content file)
    {
        if (file.UntbCensus != 1)
        {
            throw Refusal($"untb_census is {file.UntbCensus}, but this untb reads only 1; get a newer one");
        }

        CheckNames(file.Samples, "sample", mayRepeat: true);
        CheckNames(file.Species ?? [], "species");
        var isSound =
            file.Samples.Length > 0
            && file.CellSample.Length == file.CellAmount.Length
            && file.CellSpecies.Length == file.CellAmount.Length
            && file.CellSample.All(sample => sample >= 1 && sample <= file.Samples.Length)
            && file.CellSpecies.All(species => species >= 1 && species <= (file.Species?.Length ?? int.MaxValue))
            && file.CellAmount.All(amount => amount >= 0);
        if (file.Lineages is not null && file.Lineages.Length != file.Species?.Length)
        {
            throw Refusal("lineages must have one entry for each of species");
        }

        if (!isSound)
        {
            throw Refusal("it needs a sample, and for each cell a listed sample and species and an amount from 0 up");
        }
    }

    // They count whether or not `time` names them.
    private List<Moment>? TimesOf(Content file, Options options)
    {
        if (options.Find(CensusKeys.Time) is { } name && (name != TimesKey || file.Times is null))
        {
            throw Refusal($"time has no effect on a census that is already laid out; give it the key {TimesKey}");
        }

        var times = file.Times?.Select(TimeOf).ToList();
        var areMixed = times?.DistinctBy(time => time.IsDate).Count() > 1;
        if (times is not null && (times.Count != file.Samples.Length || areMixed))
        {
            throw Refusal($"{TimesKey} must have one entry for each of samples, and be all numbers or all dates");
        }

        return times;
    }

    private Moment TimeOf(JsonElement time, int index)
    {
        if (time.ValueKind == JsonValueKind.Number && time.TryGetDouble(out var number) && double.IsFinite(number))
        {
            return Moment.Of(number + 0.0);
        }

        return DateOnly.TryParseExact($"{time}", "yyyy-MM-dd", CultureInfo.InvariantCulture, default, out var date)
            ? Moment.Of(date)
            : throw Refusal(
                $"the time of sample {index + 1} is '{SafeText.Shortened($"{time}")}'; give a number, or a date such "
                    + "as 2019-03-25"
            );
    }

    private void CheckNames(string?[] names, string what, bool mayRepeat = false)
    {
        HashSet<string> seen = [];
        foreach (var (index, name) in names.Index())
        {
            if (string.IsNullOrEmpty(name))
            {
                throw Refusal($"{what} {index + 1} has no name; give it one");
            }

            if (!seen.Add(name) && !mayRepeat)
            {
                throw Refusal($"{what} {SafeText.Shortened(name)} is there twice; add the two up, or rename one");
            }
        }
    }

    private UserException Refusal(string cause) => new($"{shownPath}: {cause}");

    // Samples and species are numbered from 1.
    private sealed record Content(
        int UntbCensus,
        string[] Samples,
        int[] CellSample,
        int[] CellSpecies,
        double[] CellAmount,
        string[]? Species = null,
        string?[]? Lineages = null,
        JsonElement[]? Times = null
    );
}
