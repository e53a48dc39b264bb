using Untb.Models.Randomness;

namespace Untb.Models.Tests.Reference;

/// <summary>One site of a rival model, run forward an individual at a time on a pool whose shares are listed.</summary>
internal static class PlainSites
{
    /// <summary>Model HL. The parent may be the one that dies.</summary>
    public static int[] ByEvents(double[] pool, double gamma, double m, int size, int events, RandomSource random)
    {
        var counts = Immigrants(pool, size, random);
        for (; events > 0; events--)
        {
            var dead = Pick(Array.ConvertAll(counts, n => n * (1 - gamma + gamma * n / size)), random);
            var born = Pick(random.NextDouble() < m ? pool : Array.ConvertAll(counts, n => (double)n), random);
            counts[dead]--;
            counts[born]++;
        }

        return counts;
    }

    /// <summary>Models PC and IF, given a species' propagules from its number and its abundance.</summary>
    public static int[] ByGenerations(
        double[] pool,
        Func<int, int, double> propagules,
        double m,
        int size,
        int generations,
        RandomSource random
    )
    {
        var counts = Immigrants(pool, size, random);
        for (; generations > 0; generations--)
        {
            double[] weights = [.. counts.Select((n, species) => propagules(species, n))];
            counts = new int[pool.Length];
            for (var recruit = 0; recruit < size; recruit++)
            {
                counts[Pick(random.NextDouble() < m ? pool : weights, random)]++;
            }
        }

        return counts;
    }

    private static int[] Immigrants(double[] pool, int size, RandomSource random)
    {
        var counts = new int[pool.Length];
        for (var individual = 0; individual < size; individual++)
        {
            counts[Pick(pool, random)]++;
        }

        return counts;
    }

    private static int Pick(double[] weights, RandomSource random)
    {
        var position = random.NextDouble() * weights.Sum();
        var index = 0;
        while (position >= weights[index] && index < weights.Length - 1)
        {
            position -= weights[index++];
        }

        return index;
    }
}
