using Untb.Models.Communities;
using Untb.Models.Likelihood;
using Untb.Runner.Contract;

namespace Untb.Runner.Steps.Sites;

/// <summary>A cell's samples as one table, with the names of its samples and species.</summary>
internal sealed record NamedTable(SiteTable Table, IReadOnlyList<string> Samples, IReadOnlyList<string> Species)
{
    public const string Unnamed = "unnamed_species";
    public const string OneSample = "one_sample";

    /// <summary>Whether species cannot be matched between samples, as those of a model's replicates cannot.</summary>
    public bool LacksNames { get; private init; }

    public int Occupied => Table.Sizes.Count(size => size > 0);

    /// <summary>`ok`, or why the likelihood has no estimate.</summary>
    public string Status
    {
        get
        {
            if (LacksNames)
            {
                return Unnamed;
            }

            var individuals = (int)Math.Min(int.MaxValue, Table.Individuals);
            return MultiSample.HasEstimate(Table) ? Steps.Status.Ok : Steps.Status.Of(individuals, Table.Richness);
        }
    }

    /// <summary>Species are in the order of their names, so that a file's own order changes no draw.</summary>
    public static NamedTable Of(CellInput cell)
    {
        SortedDictionary<string, List<Occurrence>> species = new(StringComparer.Ordinal);
        List<string> names = [];
        var anyUnnamed = false;
        foreach (var sample in cell.Samples)
        {
            for (var index = 0; index < sample.Amounts.Count; index++)
            {
                anyUnnamed |= sample.Species[index] is null;
                var name = sample.Species[index] ?? $"(unnamed {index + 1})";
                species.TryAdd(name, []);
                species[name].Add(new Occurrence(names.Count, (int)sample.Amounts[index]));
            }

            names.Add(sample.Name);
        }

        var named = new NamedTable(new SiteTable(names.Count, species.Values), names, [.. species.Keys]);
        return named with { LacksNames = anyUnnamed && named.Occupied > 1 };
    }

    public void WarnOfEmptySamples(Output output)
    {
        var empty = Samples.Where((_, sample) => Table.Sizes[sample] == 0).ToList();
        if (empty.Count > 0 && Occupied > 0)
        {
            output.Warn($"left out {Plural.Of(empty.Count, "empty sample")}: {Prose.Few(empty, 5)}");
        }
    }
}
