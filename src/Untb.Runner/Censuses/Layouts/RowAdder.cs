using Untb.Runner.Contract;

namespace Untb.Runner.Censuses;

/// <summary>Adds each row's amounts to the samples, in the way that its layout says.</summary>
internal sealed class RowAdder
{
    // Far more than any census has, and few enough to list.
    private const int MostSpecies = 10_000_000;

    private static readonly CellText All = new(CensusSample.All);

    private readonly Candidates _table;
    private readonly Layout _layout;
    private readonly Field[] _fields;
    private readonly bool _hasSpeciesNames;
    private readonly CellCache _joinedLabels = new();

    private readonly Dictionary<(string Labels, Moment? Time), int[]> _columnSamples = [];

    // Where columns are species, the number of each. Otherwise it is empty.
    private readonly int[] _columnSpecies = [];

    public RowAdder(Candidates table, Layout layout)
    {
        _table = table;
        _layout = layout;
        _fields = [.. layout.Amounts];
        _hasSpeciesNames = layout.NamesSpecies;
        LabelColumns = [.. table.Groups, .. layout.Sites];
        var numeric = layout.Name == Layout.Spectrum ? [.. layout.Amounts, .. layout.Species] : layout.Amounts;
        Amounts = new AmountReader(table, numeric);
        if (layout.Name == Layout.SiteRows)
        {
            _columnSpecies = Array.ConvertAll(_fields, field => Samples.Species(HeaderOr(field, $"column {field}")));
        }
    }

    public SampleBuilder Samples { get; } = new();

    public AmountReader Amounts { get; }

    /// <summary>See <see cref="Census.LabelColumns"/>.</summary>
    public List<Field> LabelColumns { get; }

    /// <summary>Collects the lineages of the species, where a row names one.</summary>
    public LineageColumns? Lineages { get; init; }

    public Timeline? Timeline { get; init; }

    /// <summary>Follows the individuals through time, where they are tagged.</summary>
    public Survival? Survival { get; init; }

    public int RowCount { get; private set; }

    /// <summary>The rows that count something but name no species, and were left out.</summary>
    public int UnnamedRows { get; private set; }

    /// <summary>What those rows add up to.</summary>
    public double UnnamedAmount { get; private set; }

    public int FirstUnnamedLine { get; private set; }

    private bool HasSamplesAsColumns =>
        _table.HasTimesInHeader || (_layout.Name == Layout.SpeciesRows && _fields.Length > 1);

    public void Add(Line row)
    {
        RowCount++;
        switch (_layout.Name)
        {
            case Layout.SiteRows:
                AddSampleRow(row);
                break;
            case Layout.Spectrum:
                AddAbundanceClass(row);
                break;
            default:
                AddSpeciesRow(row);
                break;
        }
    }

    /// <summary>
    /// Gives a site an empty sample at each time at which `where` left out all its rows, as it does when all the trees
    /// of a quadrat have died. Only sites and times that have other rows count.
    /// </summary>
    /// <param name="counted">The rows that were counted.</param>
    /// <returns>The number of such samples.</returns>
    public int AddFilteredCensuses(IEnumerable<Line> counted)
    {
        var before = Samples.Count;
        if (Timeline is null || before == Samples.SiteCount * Timeline.Times.Count)
        {
            return 0;
        }

        var sites = counted.Select(row => Frame.KeyOf(row, LabelColumns)).ToHashSet();
        foreach (var row in _table.Frame.RejectedRows)
        {
            if (Timeline.Knows(row) && sites.Contains(Frame.KeyOf(row, LabelColumns)))
            {
                SampleOf(row);
            }
        }

        return Samples.Count - before;
    }

    private static CellText HeaderOr(Field field, string fallback) =>
        field.Name.Length > 0 ? field.Header : new CellText(fallback);

    private void AddSampleRow(Line row)
    {
        var sample = SampleOfWideRow(row);
        for (var index = 0; index < _fields.Length; index++)
        {
            Samples.Add(sample, _columnSpecies[index], Amounts.Read(row, _fields[index]));
        }
    }

    // A row is a sample, unless the user has said which columns tell samples apart.
    private int SampleOfWideRow(Line row)
    {
        if (Timeline is not null)
        {
            return SampleOf(row);
        }

        if (_layout.Sites.Count == 0)
        {
            var number = _table.Frame.RowCount > 1 ? new CellText($"{RowCount}") : All;
            return Labelled(Samples.Sample(number), row);
        }

        return _table.Options.Has(CensusKeys.Site)
            ? SampleOf(row)
            : Labelled(Samples.NewSample(Label(row, _layout.Sites), GroupOf(row)), row);
    }

    private void AddAbundanceClass(Line row)
    {
        var abundance = Amounts.Read(row, _fields[0]);
        var species = Amounts.Read(row, _layout.Species[0]);
        if (!double.IsInteger(species) || Samples.SpeciesCount + species > MostSpecies)
        {
            throw _table.Findings.Refusal(
                $"a number of species must be whole, and all together at most {MostSpecies:n0}; correct it",
                row.Number,
                _layout.Species[0].Index
            );
        }

        var sample = SampleOf(row);
        for (var count = 0; count < species && abundance > 0; count++)
        {
            Samples.Add(sample, Samples.Species(null), abundance);
        }
    }

    private void AddSpeciesRow(Line row)
    {
        var name = _hasSpeciesNames ? Label(row, _layout.Species) : null;
        if (name is { IsMissing: true })
        {
            NoteUnnamed(row);
            return;
        }

        var species = Samples.Species(name);
        Lineages?.Note(name, row);
        if (!HasSamplesAsColumns)
        {
            var amount = AmountOf(row);
            AddRecord(row, SampleOf(row), species, amount);
            return;
        }

        var samples = SamplesOfColumns(row);
        for (var index = 0; index < _fields.Length; index++)
        {
            if (row[_fields[index].Index].Number != 0)
            {
                AddRecord(row, samples[index], species, Amounts.Read(row, _fields[index]));
            }
        }
    }

    private void AddRecord(Line row, int sample, int species, double amount)
    {
        Samples.Add(sample, species, amount);
        Survival?.Note(row, sample, species, amount);
    }

    // Without a column of amounts, a row is one individual.
    private double AmountOf(Line row)
    {
        double amount = _fields.Length == 0 ? 1 : 0;
        foreach (var field in _fields)
        {
            amount += Amounts.Read(row, field);
        }

        return amount;
    }

    private void NoteUnnamed(Line row)
    {
        // A row without a species is how a table of records shows a census that found nothing.
        if (Timeline is not null && !HasSamplesAsColumns)
        {
            SampleOf(row);
        }

        var amount = AmountOf(row);
        if (amount == 0)
        {
            return;
        }

        if (UnnamedRows == 0)
        {
            FirstUnnamedLine = row.Number;
        }

        UnnamedRows++;
        UnnamedAmount += amount;
    }

    private int SampleOf(Line row) => SampleOf(row, Timeline?.Of(row));

    private int SampleOf(Line row, Moment? time) =>
        Labelled(Samples.Sample(_layout.Sites.Count > 0 ? Label(row, _layout.Sites) : All, GroupOf(row), time), row);

    // Where the groups are of species, such as guilds, each has a sample for every column.
    private int[] SamplesOfColumns(Line row)
    {
        var (group, time) = (GroupOf(row), Timeline?.Of(row));
        var key = (group + Frame.KeyOf(row, _layout.Sites), time);
        if (!_columnSamples.TryGetValue(key, out var samples))
        {
            int NewSample(Field field) => Labelled(Samples.NewSample(HeaderOr(field, $"{field}"), group, time), row);
            _columnSamples[key] = samples = Timeline?.OfColumns is { } times
                ? [.. times.Select(each => SampleOf(row, each))]
                : Array.ConvertAll(_fields, NewSample);
        }

        return samples;
    }

    private int Labelled(int sample, Line row)
    {
        if (LabelColumns.Count > 0)
        {
            Samples.Label(sample, row, LabelColumns);
        }

        return sample;
    }

    private string GroupOf(Line row)
    {
        if (_table.Groups.Count == 0)
        {
            return "";
        }

        if (_table.Groups.FirstOrDefault(field => Grouping.IsBlank(row[field.Index])) is { } blank)
        {
            var sample =
                _layout.Sites.Count > 0 ? $"sample {SafeText.Shortened(Label(row, _layout.Sites).Text)}" : null;
            throw _table.Findings.Refusal(
                $"{sample ?? "this row"} has no group in column {blank}; fill it in, or leave such rows out with "
                    + Findings.Flag("where", $"{_table.Reference(blank)}!={row[blank.Index].Text}"),
                row.Number,
                blank.Index
            );
        }

        return $"{Frame.KeyOf(row, _table.Groups)}\0";
    }

    private CellText Label(Line row, IReadOnlyList<Field> fields)
    {
        for (var index = 0; index < fields.Count; index++)
        {
            if (row[fields[index].Index].Fault is { } fault)
            {
                throw _table.Findings.Refusal(
                    $"column {fields[index]} holds {fault} where a name should be; correct it",
                    row.Number,
                    fields[index].Index
                );
            }
        }

        if (fields.Count == 1)
        {
            return row[fields[0].Index];
        }

        var lacksSpecies = fields == _layout.Species && fields.All(field => row[field.Index].IsMissing);
        if (lacksSpecies)
        {
            return CellText.Blank;
        }

        return _joinedLabels.Of(string.Join(' ', fields.Select(field => row[field.Index].Text)));
    }
}
