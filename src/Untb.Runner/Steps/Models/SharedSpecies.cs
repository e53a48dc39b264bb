using Untb.Models.Communities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Steps.Models;

/// <summary>Which species of a pool that is a census are those of the census that a model starts from.</summary>
internal static class SharedSpecies
{
    private static readonly Option<Community> Pool = Option.Census("_pool", "");
    private static readonly Option<IReadOnlyList<int>> Founders =
        Option.Integer("_founders", "", -1, int.MaxValue).List();

    /// <summary>Matches them by name while the names are at hand, and puts the outcome into the options.</summary>
    public static ModelSource Match(ModelSource model, Option census)
    {
        var start = model.ModelOptions.Entries.GetValueOrDefault(census.Name) as NamedCounts;
        var pool = model.MetacommunityOptions.Entries.GetValueOrDefault(CensusPool.Counts.Name) as NamedCounts;
        if (start is null || pool is null)
        {
            return model;
        }

        var named = start.Names.Index().Where(each => each.Item is not null).DistinctBy(each => Key(each.Item!));
        var places = named.ToDictionary(each => Key(each.Item!), each => each.Index);

        // Lists of counts have no names, but the same list twice is the same census.
        var isSameList = places.Count == 0 && start.SequenceEqual(pool);
        var founders = pool.Names.Select((name, rank) => isSameList ? rank : places.GetValueOrDefault(Key(name), -1));
        return model with { ModelOptions = model.ModelOptions.With(Pool.Name, pool).With(Founders, [.. founders]) };
    }

    /// <summary>The pool, and each species' place in the first community or −1; null without two censuses.</summary>
    public static (Community Pool, IReadOnlyList<int> Founders)? Find(Options options) =>
        options.Has(Founders) ? (options.Get(Pool), options.Get(Founders)) : null;

    // Two files may differ in case, or in writing Acer_rubrum for Acer rubrum.
    private static string Key(string? name) => name?.Replace('_', ' ').ToUpperInvariant() ?? "";
}
