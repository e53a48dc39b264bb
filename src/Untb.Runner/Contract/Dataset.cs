using Untb.Models.Communities;
using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>A census, or one replicate of a model. Every later step treats the two alike.</summary>
public sealed class Dataset
{
    private readonly Lazy<(List<string> Species, SiteTable Counts)> _table;

    internal Dataset(IReadOnlyList<Label> labels, IReadOnlyList<Sample> samples)
    {
        Labels = labels;
        Samples = samples;
        _table = new(Tabulate);
    }

    /// <summary>What tells it from the other datasets of its cell, such as `replicate`. A census has none.</summary>
    public IReadOnlyList<Label> Labels { get; }

    /// <summary>Its samples, some of which may be empty.</summary>
    public IReadOnlyList<Sample> Samples { get; }

    /// <summary>The names of the species of <see cref="Counts"/>. Unnamed ones are named by their rank.</summary>
    public IReadOnlyList<string> Species => _table.Value.Species;

    /// <summary>The samples as one site-by-species table.</summary>
    public SiteTable Counts => _table.Value.Counts;

    /// <summary>False if several samples have unnamed species, so that <see cref="Counts"/> misleads.</summary>
    public bool CanMatchSpecies => Occupied < 2 || !Samples.Any(sample => sample.Species.Contains(null));

    /// <summary>The number of samples that are not empty.</summary>
    internal int Occupied => Samples.Count(sample => sample.Amounts.Count > 0);

    internal static List<Dataset> ReadFrom(StepContext context)
    {
        var samples = context.InputsNamed(Sample.Schema.Name).SelectMany(Sample.Read);
        static List<Label> Shared(Sample sample) => [.. sample.Labels.Where(each => Identity.IsOfDataset(each.Column))];
        var datasets = samples.GroupBy(sample => Label.Join(Shared(sample)));
        return [.. datasets.Select(own => new Dataset(Shared(own.First()), [.. own]))];
    }

    /// <summary>One simulated community, whose species need no names.</summary>
    internal static Dataset Of(Community community) =>
        new([], [Sample.Of([], community.Abundances.ToArray().Select(count => ((string?)null, (double)count)))]);

    /// <summary>Simulated sites, numbered from 1, with species named sp001 and so on.</summary>
    internal static Dataset Of(SiteTable sites) =>
        Of(sites, [.. sites.Sizes.Select(Label[] (_, site) => [new(Identity.Sample, $"{site + 1}")])]);

    /// <summary>Simulated samples, each with its labels, such as its site and time.</summary>
    internal static Dataset Of(SiteTable samples, IReadOnlyList<IReadOnlyList<Label>> labels) =>
        new([], SamplesOf(samples, labels, species => SpeciesName(species, samples)));

    /// <summary>All have as many digits, so that their names sort as their numbers do.</summary>
    internal static string SpeciesName(int species, SiteTable sites) =>
        $"sp{$"{species + 1}".PadLeft($"{sites.SpeciesCount}".Length, '0')}";

    /// <summary>The same samples and species with other counts.</summary>
    internal Dataset With(SiteTable counts)
    {
        var named = Samples.SelectMany(sample => sample.Species).ToHashSet();
        string? NameOf(int species) => named.Contains(Species[species]) ? Species[species] : null;
        return new Dataset(Labels, SamplesOf(counts, [.. Samples.Select(sample => sample.Labels)], NameOf));
    }

    /// <summary>The same samples, told from others like them by one more label.</summary>
    internal Dataset With(Label label)
    {
        Sample Labelled(Sample sample) =>
            sample.WithLabels([.. Labels, label, .. sample.Labels.Skip(Labels.Count)]);
        return new Dataset([.. Labels, label], [.. Samples.Select(Labelled)]);
    }

    /// <summary>
    /// What a step of some scope sees at once: each site through time, all sites at each time, or all.
    /// </summary>
    internal IEnumerable<Dataset> Parts(Scope scope)
    {
        var ordered = scope == Scope.Occasion ? Samples.OrderBy(each => each.Time?.Position) : Samples.AsEnumerable();
        List<Label> Own(Sample sample) => [.. sample.Labels.Where(label => Identity.Parts(scope, label))];
        return ordered
            .GroupBy(sample => string.Join('\0', Own(sample).Select(label => label.Value)))
            .Select(part => new Dataset([.. Labels, .. Own(part.First())], [.. part]));
    }

    internal void WriteTo(Output output)
    {
        foreach (var sample in Samples)
        {
            sample.WriteTo(output);
        }
    }

    private static List<Sample> SamplesOf(
        SiteTable table,
        IReadOnlyList<IReadOnlyList<Label>> labels,
        Func<int, string?> nameOf
    )
    {
        var amounts = labels.Select(_ => new List<(string?, double)>()).ToList();
        for (var species = 0; species < table.SpeciesCount; species++)
        {
            var name = nameOf(species);
            foreach (var (sample, count) in table.Occurrences(species))
            {
                amounts[sample].Add((name, count));
            }
        }

        return [.. labels.Zip(amounts, Sample.Of)];
    }

    // Species are in the order of their names, so that a file's own order changes no draw.
    private (List<string>, SiteTable) Tabulate()
    {
        SortedDictionary<string, List<Occurrence>> species = new(StringComparer.Ordinal);
        foreach (var (position, sample) in Samples.Index())
        {
            for (var rank = 0; rank < sample.Amounts.Count; rank++)
            {
                var name = sample.Species[rank] ?? $"(unnamed {rank + 1})";
                species.TryAdd(name, []);
                species[name].Add(new Occurrence(position, (int)sample.Amounts[rank]));
            }
        }

        return ([.. species.Keys], new SiteTable(Samples.Count, species.Values));
    }
}
