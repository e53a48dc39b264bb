using Untb.Runner.Censuses;
using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Specs;

/// <summary>A census that a spec names, read.</summary>
internal sealed class LoadedCensus(SpecFile file, Options options, Census census)
{
    public SpecFile File => file;

    /// <summary>The keys of `data` that it was read with.</summary>
    public Options Options => options;

    public Census Census => census;

    public IDataStep Step => field ??= new CensusStep(census);

    public DatasetShape Shape =>
        field ??= new(SourceKind.Data, census.Samples.Count, Sizes()) { NamesSamples = true };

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

    private static Options ByName(CensusSample sample)
    {
        var amounts = Options.Empty;
        foreach (var (name, amount) in sample.Species.Zip(sample.Amounts))
        {
            amounts = name is null || amount == 0 ? amounts : amounts.With(name, amount);
        }

        return amounts;
    }

    private List<long> Sizes() => [.. census.Samples.Select(sample => (long)sample.Amounts.Sum())];
}
