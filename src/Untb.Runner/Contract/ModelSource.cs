using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>A model with its metacommunity, as one cell sets them.</summary>
internal sealed record ModelSource(
    ModelStep Model,
    Options ModelOptions,
    MetacommunityType? Metacommunity,
    Options MetacommunityOptions
)
{
    /// <summary>The option that is J, in any model that has it.</summary>
    public const string SizeKey = "size";

    /// <summary>The option that is the number of censuses, in any model that has a <see cref="Schedule"/>.</summary>
    public const string CensusesKey = "censuses";

    private const string ModelKey = "model",
        MetacommunityKey = "metacommunity",
        TypeKey = "type";
    private const string VersionKey = "version";

    /// <summary>The options that are `fit`, as `model.m` or `metacommunity.theta`.</summary>
    public IReadOnlyList<string> Unknowns =>
        [
            .. Model.Keys.Where(ModelOptions.IsFit).Select(key => $"{ModelKey}.{key.Name}"),
            .. (Metacommunity?.Keys ?? [])
                .Where(MetacommunityOptions.IsFit)
                .Select(k => $"{MetacommunityKey}.{k.Name}"),
        ];

    public long? Size => ModelOptions.Entries.GetValueOrDefault(SizeKey) as long?;

    /// <summary>The number of sites in each replicate; null for a single community.</summary>
    public int? Sites => Model.SitesOf(ModelOptions);

    /// <summary>When each site is counted; null for a single census, which has no time.</summary>
    public CensusSchedule? Schedule => Model.ScheduleOf(ModelOptions);

    /// <summary>The number of samples in each replicate, before any preparation.</summary>
    public int Samples => (Sites ?? 1) * (Schedule?.Censuses ?? 1);

    /// <summary>What stands between it and the analyses. Only a calibration needs to know.</summary>
    public IReadOnlyList<(Preparation Step, Options Options)> Preparations { get; init; } = [];

    /// <summary>Its replicates as the analyses see them.</summary>
    public DatasetShape Shape
    {
        get
        {
            var sizes = Size is { } size ? Enumerable.Repeat(size, Samples).ToList() : null;
            var simulated = new DatasetShape(SourceKind.Model, Samples, sizes)
            {
                NamesSamples = Sites is not null,
                Times = Schedule is null ? null : [.. Enumerable.Repeat(Times, Sites ?? 1).SelectMany(times => times)],
            };
            return Preparations.Aggregate(simulated, (shape, each) => each.Step.Reshape(shape, each.Options));
        }
    }

    public string StreamDescription =>
        string.Join(
            '\n',
            Model.Name,
            ModelOptions
                .Without(Model.Keys.Where(key => key.SharesStream).Select(key => key.Name))
                .Without(Model.Keys.Where(key => key.KeepsForm).Select(key => key.FormName)),
            Metacommunity?.Name,
            MetacommunityOptions
        );

    // Those of one site.
    private List<Moment> Times =>
        Schedule is { } schedule
            ? [.. Enumerable.Range(0, schedule.Censuses).Select(census => Moment.Of(schedule.TimeOf(census)))]
            : [];

    // A calibration sees only the first census, so it need not pay for the others, and their number is not in its key.
    private ModelSource AtFirstCensus =>
        Schedule is null ? this : this with { ModelOptions = ModelOptions.With(CensusesKey, 1) };

    public static ModelSource From(Options options, Registry registry)
    {
        Options model = options.Group(ModelKey)!,
            pool = options.Group(MetacommunityKey) ?? Options.Empty;
        var prepare = options.Entries.GetValueOrDefault(Preparation.Key) as IReadOnlyList<object> ?? [];
        (Preparation, Options) Untyped(Options step) =>
            (registry.Get<Preparation>((string)step.Entries[TypeKey]), step.Without([TypeKey, VersionKey]));
        return new(
            registry.Get<ModelStep>((string)model.Entries[TypeKey]),
            model.Without([TypeKey, VersionKey]),
            pool.Entries.GetValueOrDefault(TypeKey) is string type ? registry.Get<MetacommunityType>(type) : null,
            pool.Without([TypeKey, VersionKey])
        )
        {
            Preparations = [.. prepare.Cast<Options>().Select(Untyped)],
        };
    }

    /// <summary>The model, metacommunity and preparations that a step's options hold, if any.</summary>
    public static IEnumerable<string> NamesIn(Options options)
    {
        var prepare = options.Entries.GetValueOrDefault(Preparation.Key) as IReadOnlyList<object> ?? [];
        object?[] typed = [options.Group(ModelKey), options.Group(MetacommunityKey), .. prepare];
        return typed.OfType<Options>().Select(each => each.Entries.GetValueOrDefault(TypeKey)).OfType<string>();
    }

    /// <summary>The form that goes into a step's options, and so into its key.</summary>
    public Options ToOptions()
    {
        var options = Options.Empty.With(ModelKey, Typed(Model, ModelOptions));
        return Metacommunity is null
            ? options
            : options.With(MetacommunityKey, Typed(Metacommunity, MetacommunityOptions));
    }

    /// <summary>The same for a calibration, whose targets are met by the first census as the analyses see it.</summary>
    public Options ToOptionsWithPreparations()
    {
        var options = AtFirstCensus.ToOptions();
        return Preparations.Count == 0
            ? options
            : options.With(Preparation.Key, Preparations.Select(each => Typed(each.Step, each.Options)));
    }

    /// <summary>The labels of a replicate's samples, which go site by site and then by time.</summary>
    public List<IReadOnlyList<Label>> SampleLabels()
    {
        List<Label[]> sites = Sites is { } count
            ? [.. Enumerable.Range(1, count).Select(Label[] (site) => [new(Identity.Sample, $"{site}")])]
            : [[]];
        List<Label[]> times = Schedule is null ? [[]] : Times.ConvertAll(Label[] (time) => [time.Label]);
        return [.. sites.SelectMany(site => times.Select(Label[] (time) => [.. site, .. time]))];
    }

    /// <summary>A copy with one of <see cref="Unknowns"/> set.</summary>
    public ModelSource With(string path, double value)
    {
        var parts = path.Split('.');
        return parts[0] == ModelKey
            ? this with { ModelOptions = ModelOptions.With(parts[1], value) }
            : this with { MetacommunityOptions = MetacommunityOptions.With(parts[1], value) };
    }

    /// <summary>One dataset for each piece of work. No option is `fit` any more.</summary>
    public IEnumerable<Dataset> Simulate(IReadOnlyList<Work> replicates) =>
        Sites is null && Schedule is null && !Model.MayNameSpecies
            ? Model.Simulate(this, replicates).Select(Dataset.Of)
            : Model.SimulateSamples(this, replicates);

    /// <summary>For a search, one sample from each piece of work, with nearly the means of what is analysed.</summary>
    public IReadOnlyList<Community> Sketch(IReadOnlyList<Work> replicates, bool isFine)
    {
        // A site by itself is like a single community, but a preparation may pool several.
        if (Preparations.Count == 0)
        {
            return Model.Sketch(this, replicates, isFine);
        }

        var datasets = Sites is null ? Model.Sketch(this, replicates, isFine).Select(Dataset.Of) : Simulate(replicates);
        return [.. datasets.Zip(replicates, (dataset, work) => Prepared(dataset, work).Samples[0].Community)];
    }

    private static Options Typed(Component component, Options options) =>
        options.With(TypeKey, component.Id).With(VersionKey, component.Revision);

    private Dataset Prepared(Dataset dataset, Work work)
    {
        foreach (var (index, (step, options)) in Preparations.Index())
        {
            // The models fork only streams of 0 and up.
            dataset = step.Apply(dataset, options, work.Random.Fork(-1 - index), work).First();
        }

        return dataset;
    }
}
