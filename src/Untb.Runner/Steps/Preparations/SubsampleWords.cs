using Untb.Runner.Settings;
using static Untb.Runner.Steps.Preparations.SubsamplePreparation;

namespace Untb.Runner.Steps.Preparations;

/// <summary>Says what `subsample` left of each sample, over all the cells of a grid.</summary>
internal static class SubsampleWords
{
    public static string Describe(IReadOnlyList<Options> cells)
    {
        List<string> amounts = [];
        if (cells.Any(options => options.Has(Size)))
        {
            amounts.Add($"{Prose.Range(ValuesOf(Size, cells).Select(size => (double)size))} individuals");
        }

        if (cells.Any(options => options.Has(Share)))
        {
            var shares = ValuesOf(Share, cells).ToList();
            var ends = new[] { shares.Min(), shares.Max() }.Select(Prose.Percent).Distinct();
            amounts.Add($"about {string.Join(" to ", ends)} of its individuals");
        }

        var clumps = ValuesOf(Clump, cells).ToList();
        var replace = ValuesOf(Replace, cells).Distinct().ToList();
        var clause = $"each sample was replaced by a random subsample of {Prose.List(amounts, "or")}";
        if (replace.Contains(true))
        {
            clause += replace.Count == 1 ? ", with replacement" : ", with or without replacement";
        }

        if (clumps.Max() > 0)
        {
            clause += $", met in clumps (mean number of companions {Prose.Range(clumps)})";
        }

        var draws = ValuesOf(Draws, cells).Select(count => (double)count).ToList();
        return draws.Exists(count => count > 1) ? $"{clause}, {Prose.Range(draws)} times over" : clause;
    }

    private static IEnumerable<T> ValuesOf<T>(Option<T> key, IReadOnlyList<Options> cells)
        where T : notnull => cells.Where(options => options.Has(key)).Select(options => options.Get(key));
}
