using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>
/// Simulates single neutral taxa of every abundance. Given its share p of the pool, a taxon's count in a sample is
/// beta-binomial, with shapes Ip and I(1 − p), whatever the rest of the pool is like.
/// </summary>
internal static class NeutralTaxa
{
    /// <summary>The taxa that stand for one neutral table. Their shares are evenly spaced in ln p.</summary>
    public const int PerTable = 500;

    // Rarer taxa are left out. They are found in one sample if at all, just as those at this limit nearly always are.
    private const double FewestAncestors = 0.02;

    /// <summary>The least share that is simulated.</summary>
    public static double LeastShare(IReadOnlyList<int> sizes, IReadOnlyList<double> immigrants)
    {
        // A sample's individuals descend from about I·ln(1 + J/I) immigrants.
        static double Ancestors(int size, double number) =>
            double.IsFinite(number) && number > 0 ? Math.Max(1, number * Math.Log(1 + size / number)) : size;
        return FewestAncestors / Math.Max(1, sizes.Zip(immigrants, Ancestors).Sum());
    }

    /// <summary>The taxa that turn up in some sample, in an order that no number of cores can change.</summary>
    public static List<Taxon> Draw(
        IReadOnlyList<int> sizes,
        IReadOnlyList<double> immigrants,
        int tables,
        RandomSource random,
        IParallelLoop loop
    )
    {
        var range = -Math.Log(LeastShare(sizes, immigrants));
        var drawn = new List<Taxon>[tables];
        loop.For(tables, table =>
        {
            var stream = random.Fork(table);
            drawn[table] = [];
            for (var index = 0; index < PerTable; index++)
            {
                var share = Math.Exp(-range * (index + stream.NextDouble()) / PerTable);
                if (DrawOne(share, sizes, immigrants, stream) is { Total: > 0 } taxon)
                {
                    drawn[table].Add(taxon);
                }
            }
        });
        return [.. drawn.SelectMany(taxa => taxa)];
    }

    private static Taxon DrawOne(
        double share,
        IReadOnlyList<int> sizes,
        IReadOnlyList<double> immigrants,
        RandomSource random
    )
    {
        long total = 0;
        var occupied = 0;
        for (var sample = 0; sample < sizes.Count; sample++)
        {
            var count = random.NextBinomial(sizes[sample], LocalShare(share, immigrants[sample], random));
            total += count;
            occupied += count > 0 ? 1 : 0;
        }

        return new Taxon(share, total, occupied);
    }

    // I is NaN for a sample of under two individuals, where it makes no difference.
    private static double LocalShare(double share, double immigrants, RandomSource random) =>
        immigrants switch
        {
            0 => random.NextDouble() < share ? 1 : 0,
            > 0 and < double.PositiveInfinity => random.NextBeta(immigrants * share, immigrants * (1 - share)),
            _ => share,
        };

    /// <summary>A taxon's share of the pool, its individuals in all samples, and the samples that hold it.</summary>
    public readonly record struct Taxon(double Share, long Total, int Occupied);
}
