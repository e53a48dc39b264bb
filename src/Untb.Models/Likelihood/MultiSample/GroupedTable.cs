using Untb.Models.Communities;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>A table as the likelihood needs it: its samples in groups that share an immigration number.</summary>
internal sealed class GroupedTable
{
    /// <summary>The group of a sample that is taken as one individual: it has no more, or its I is 0.</summary>
    public const int NoGroup = -1;

    public GroupedTable(SiteTable table, IReadOnlyList<int> groups)
    {
        Groups = groups;
        GroupCount = groups.Append(NoGroup).Max() + 1;
        Sizes = table.Sizes;
        Richness = table.Richness;
        Cells = table.Cells;

        var present = Enumerable.Range(0, table.SpeciesCount).Select(table.Occurrences).Where(each => each.Count > 0);
        var alike = present.CountBy(each => each, new SameItems<Occurrence>()).ToList();
        LogConstant = Sizes.Sum(size => Stirling.LogFactorial(size));
        foreach (var (occurrences, species) in alike)
        {
            LogConstant -= Stirling.LogFactorial(species);
            LogConstant -= species * occurrences.Sum(each => Stirling.LogFactorial(each.Count));
        }

        Patterns = Merge(alike.Select(each => PatternOf(each.Key, each.Value)));
        Individuals = Patterns.Sum(pattern => (double)pattern.Total * pattern.Species);
    }

    /// <summary>Each sample's group, from 0.</summary>
    public IReadOnlyList<int> Groups { get; }

    public int GroupCount { get; }

    public IReadOnlyList<int> Sizes { get; }

    public int Richness { get; }

    public int Cells { get; }

    public double Individuals { get; }

    /// <summary>ln ∏ J! / (∏ n! ∏ Φ!).</summary>
    public double LogConstant { get; }

    public IReadOnlyList<SpeciesPattern> Patterns { get; }

    /// <summary>The sizes of a group's samples.</summary>
    public IEnumerable<int> SizesOf(int group) => Sizes.Where((_, sample) => Groups[sample] == group);

    // The order is fixed by the content, so that the order of a file's species changes no digit of a sum.
    private static List<SpeciesPattern> Merge(IEnumerable<SpeciesPattern> patterns)
    {
        static string Key(SpeciesPattern pattern) =>
            $"{pattern.Total} {pattern.Occupied}"
            + string.Concat(pattern.Clusters.Select(each => $" {each.Group},{each.Count},{each.Cells}"));

        var alike = patterns.GroupBy(Key).OrderBy(same => same.Key, StringComparer.Ordinal);
        return [.. alike.Select(same => same.First() with { Species = same.Sum(each => each.Species) })];
    }

    private SpeciesPattern PatternOf(IReadOnlyList<Occurrence> occurrences, int species)
    {
        var clusters = occurrences
            .Where(each => each.Count > 1 && Groups[each.Sample] != NoGroup)
            .CountBy(each => (Group: Groups[each.Sample], each.Count))
            .OrderBy(each => each.Key)
            .Select(each => new SpeciesPattern.Cluster(each.Key.Group, each.Key.Count, each.Value))
            .ToArray();
        var total = occurrences.Count + clusters.Sum(each => (each.Count - 1L) * each.Cells);
        return new SpeciesPattern(total, occurrences.Count, clusters, species);
    }

    private sealed class SameItems<T> : IEqualityComparer<IReadOnlyList<T>>
    {
        public bool Equals(IReadOnlyList<T>? x, IReadOnlyList<T>? y) => x!.SequenceEqual(y!);

        public int GetHashCode(IReadOnlyList<T> items) => items.Aggregate(0, HashCode.Combine);
    }
}
