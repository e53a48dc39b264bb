using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>
/// Adds up amounts by sample and species. Names that differ only in case, spacing or Unicode form are the same.
/// </summary>
internal sealed class SampleBuilder
{
    private readonly OrderedDictionary<(string Site, double? Time), Entry> _samples = [];
    private readonly Dictionary<string, string> _siteNames = [];
    private readonly Dictionary<string, int> _numbers = [];
    private readonly Dictionary<(string Site, double? Time), int> _copies = [];
    private readonly List<string?> _species = [];
    private readonly Dictionary<int, CellText[]> _labels = [];
    private SampleAmounts? _pooled;

    /// <summary>The first two spellings of one species, if there are any.</summary>
    public (string First, string Second)? Respelled { get; private set; }

    public int Count => _samples.Count;

    /// <summary>The samples, counting those of one site at several times once.</summary>
    public int SiteCount => _samples.Keys.DistinctBy(key => key.Site).Count();

    public int SpeciesCount => _species.Count;

    /// <summary>The amounts of each sample, before any pooling.</summary>
    public List<IReadOnlyList<double>> Amounts => [.. _samples.Values.Select(each => each.Amounts.Finish().Amounts)];

    /// <summary>The first name that <see cref="NewSample"/> was given twice.</summary>
    public string? RepeatedSample { get; private set; }

    /// <summary>The number of a sample that joins no other. A name that is taken becomes "name (2)".</summary>
    public int NewSample(CellText name, string group = "", Moment? time = null)
    {
        var unused = name.Text;
        var key = (group + name.Text, time?.Position);
        while (!_samples.TryAdd((group + unused, time?.Position), new Entry(unused, time, new SampleAmounts())))
        {
            RepeatedSample ??= name.Text;
            _copies[key] = _copies.GetValueOrDefault(key, 1) + 1;
            unused = $"{name.Text} ({_copies[key]})".TrimStart();
        }

        return _samples.Count - 1;
    }

    /// <summary>A sample's number. Samples of one name are different if their groups or times are.</summary>
    public int Sample(CellText name, string group = "", Moment? time = null)
    {
        var key = (group + name.Key, time?.Position);
        if (!_samples.TryGetValue(key, out _, out var index))
        {
            // A site keeps its first spelling at all times.
            var spelling = time is null || _siteNames.TryAdd(name.Key, name.Text) ? name.Text : _siteNames[name.Key];
            _samples.TryAdd(key, new Entry(spelling, time, new SampleAmounts()), out index);
        }

        return index;
    }

    /// <summary>Gives a sample its <see cref="CensusSample.Labels"/>, from the first row that has it.</summary>
    public void Label(int sample, Line row, List<Field> columns)
    {
        if (!_labels.ContainsKey(sample))
        {
            _labels[sample] = [.. columns.Select(column => row[column.Index])];
        }
    }

    /// <summary>A species' number. Each that has no name is a new one.</summary>
    public int Species(CellText? name)
    {
        if (name is not null && _numbers.TryGetValue(name.Key, out var known))
        {
            var first = _species[known]!;
            if (Respelled is null && first != name.Text && Accents.Decompose(first) != Accents.Decompose(name.Text))
            {
                Respelled = (first, name.Text);
            }

            return known;
        }

        var number = _species.Count;
        _species.Add(name?.Text);
        if (name is not null)
        {
            _numbers[name.Key] = number;
        }

        return number;
    }

    public void Add(int sample, int species, double amount)
    {
        if (amount > 0)
        {
            _samples.GetAt(sample).Value.Amounts.Add(species, amount);
        }
    }

    /// <summary>How many species have an amount above zero.</summary>
    public int PresentSpecies() => Pooled().Finish().Species.Count;

    /// <summary>A species that was listed twice for one sample, and how often that happened to any.</summary>
    public (string? Name, int Count) Repeated()
    {
        (string? Name, int Count) repeated = default;
        foreach (var (_, _, listed) in _samples.Values)
        {
            listed.Finish();
            repeated.Name ??= listed.FirstRepeated is { } species ? _species[species] : null;
            repeated.Count += listed.Repeats;
        }

        return repeated;
    }

    public Census Build(string layout, Options options, string? firstFraction, Findings findings, Survival? survival)
    {
        CensusSample Named(string name, SampleAmounts added)
        {
            var (species, amounts) = added.Finish();
            return new(name, species.ConvertAll(number => _species[number]), amounts) { Numbers = species };
        }

        var pooled = Named(CensusSample.All, Pooled());
        CensusSample Labelled(Entry sample, int index) =>
            Named(sample.Name, sample.Amounts) with
            {
                Time = sample.Time,
                Labels = _labels.GetValueOrDefault(index, []),
            };

        var listed = _samples.Values.Select(Labelled).ToList();
        var followed = survival?.AddTo(listed, [.. _samples.Keys.Select(key => key.Site)], findings);
        var apart = TimeSeries.InOrder(followed ?? listed);
        var pool = options.Get(CensusKeys.Pool);
        var samples = pool || apart.Count == 0 ? TimePooling.Pool(apart, pooled) : apart;
        if (samples.Find(sample => !(sample.Amounts.Sum() <= Limits.Individuals)) is { } huge)
        {
            throw findings.Refusal(TooLarge(huge));
        }

        if (Empty(samples) is { } empty)
        {
            findings.Warn(empty);
        }

        var counted = Counted(apart, pool, pooled, hasFractions: firstFraction is not null);
        var dropped = findings.Dropped.Count == 0 ? "nothing" : Spelling.List(findings.Dropped, 10);
        var reading = $"read as {layout}, {counted}; dropped {dropped}";
        return new Census(samples, reading, findings.Warnings, firstFraction)
        {
            Layout = layout,
            Cautions = [.. findings.Cautions, .. Grouping.CautionsWithoutGroups(options, apart)],
            Pooled = pooled,
            Unpooled = apart,
        };
    }

    /// <summary>"3 samples pooled, J = 65, S = 4".</summary>
    public static string Counted(List<CensusSample> samples, bool pool, CensusSample pooled, bool hasFractions)
    {
        var total = hasFractions ? $"total = {pooled.Amounts.Sum():g6}" : $"J = {pooled.Amounts.Sum():f0}";
        var span = TimeSeries.Span(samples);
        var pooling = pool && samples.Count > 1 ? " pooled" : "";
        return $"{Plural.Of(samples.Count, "sample")}{pooling}{span}, {total}, S = {pooled.Amounts.Count}";
    }

    public static string TooLarge(CensusSample huge) =>
        $"sample {SafeText.Shortened(huge.Described)} has {huge.Amounts.Sum():g6} individuals, past the limit of "
        + $"{Limits.Individuals:n0}; check that the columns are counts, or subsample";

    /// <summary>The warning of empty samples, if there are any.</summary>
    public static string? Empty(List<CensusSample> samples)
    {
        var empty = samples.Where(sample => sample.Amounts.Count == 0).Select(sample => sample.Described).ToList();
        var names = Spelling.List(empty, 8);
        var subject = empty.Count == 1 ? $"sample {names} is" : $"samples {names} are";
        return empty.Count == 0 ? null : $"{subject} empty, so nothing is estimated there";
    }

    // Asked for only once every row is in.
    private SampleAmounts Pooled() => _pooled ??= Pool();

    private SampleAmounts Pool()
    {
        var sums = new double[_species.Count];
        foreach (var (species, amounts) in _samples.Values.Select(sample => sample.Amounts.Finish()))
        {
            for (var at = 0; at < species.Count; at++)
            {
                sums[species[at]] += amounts[at];
            }
        }

        var pooled = new SampleAmounts();
        foreach (var (species, sum) in sums.Index().Where(each => each.Item > 0))
        {
            pooled.Add(species, sum);
        }

        return pooled;
    }

    private sealed record Entry(string Name, Moment? Time, SampleAmounts Amounts);
}
