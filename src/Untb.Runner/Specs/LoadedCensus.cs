using Untb.Runner.Censuses;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Specs;

/// <summary>A census that a spec names, read.</summary>
internal sealed class LoadedCensus(SpecFile file, Options options, Census census)
{
    public SpecFile File => file;

    /// <summary>The keys of `data` that it was read with.</summary>
    public Options Options => options;

    public Census Census => census;

    /// <summary>Its groups, each with its labels. Without `by` it is its own only group, which has none.</summary>
    public IReadOnlyList<(IReadOnlyList<Label> Labels, LoadedCensus Census)> Parts =>
        field ??= Groups.Count == 0 ? [([], this)] : [.. Groups.Select(group => (LabelsOf(group), Part(group)))];

    public IReadOnlyList<CensusGroup> Groups { get; init; } = [];

    /// <summary>See <see cref="DatasetShape.WithinSites"/>.</summary>
    public IReadOnlyList<string> WithinSites { get; init; } = [];

    /// <summary>The lineage of each species that has one, as steps get them.</summary>
    public Options Lineages => field ??= LineagesOf(census);

    public IDataStep Step => field ??= new CensusStep(census);

    public DatasetShape Shape =>
        field ??= new(SourceKind.Data, census.Samples.Count, Sizes())
        {
            NamesSamples = true,
            HasLineages = HasLineages,
            HasSurvivors = census.Samples[0].Survivors is not null,
            Times = census.Samples[0].Time is null ? null : [.. census.Samples.Select(sample => sample.Time!.Value)],
        };

    // Ties go by name, so that the order of the file changes nothing.
    public NamedCounts PooledCounts =>
        field ??= new([
            .. census
                .Samples[0]
                .Species.Zip(census.Samples[0].Amounts, (name, amount) => (Name: name, Count: (long)amount))
                .OrderByDescending(each => each.Count)
                .ThenBy(each => each.Name, StringComparer.Ordinal),
        ]);

    /// <summary>The first sample's amounts by species, for a census that was pooled.</summary>
    public Options NamedAmounts => field ??= ByName(census.Samples[0]);

    private bool HasLineages => census.Lineages.Count > 0 || census.Pooled.Species.OfType<string>().Any(Lineage.IsOne);

    private static IReadOnlyList<Label> LabelsOf(CensusGroup group) =>
        [.. group.Values.Select(each => new Label(Identity.Group(each.Column), each.Value))];

    private static Options LineagesOf(Census census)
    {
        var lineages = Options.Empty;
        foreach (var name in census.Pooled.Species.OfType<string>().Where(census.Lineages.ContainsKey))
        {
            lineages = lineages.With(name, census.Lineages[name]);
        }

        return lineages;
    }

    private static Options ByName(CensusSample sample)
    {
        var amounts = Options.Empty;
        foreach (var (name, amount) in sample.Species.Zip(sample.Amounts))
        {
            amounts = name is null || amount == 0 ? amounts : amounts.With(name, amount);
        }

        return amounts;
    }

    private LoadedCensus Part(CensusGroup group) => new(file, options, group.Census);

    private List<long> Sizes() => [.. census.Samples.Select(sample => (long)sample.Amounts.Sum())];
}
