using System.Collections;

namespace Untb.Runner.Settings;

/// <summary>
/// A pooled census as an option's value. It counts in a cache key as its list of counts, commonest first, and has its
/// species' names only while a spec is being read.
/// </summary>
internal sealed class NamedCounts(IReadOnlyList<(string? Species, long Count)> species) : IReadOnlyList<object>
{
    public IReadOnlyList<string?> Names { get; } = [.. species.Select(each => each.Species)];

    public int Count => species.Count;

    public object this[int index] => species[index].Count;

    public IEnumerator<object> GetEnumerator() => species.Select(object (each) => each.Count).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
