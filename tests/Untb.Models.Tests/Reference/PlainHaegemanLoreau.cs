using Untb.Models.Communities;
using Untb.Models.Randomness;

namespace Untb.Models.Tests.Reference;

/// <summary>Model HL with an even pool, one death and one birth at a time, as the paper runs it.</summary>
internal static class PlainHaegemanLoreau
{
    public static Community Run(int species, double gamma, double m, int size, long events, RandomSource random)
    {
        var (individuals, counts) = (new int[size], new int[species]);
        for (var site = 0; site < size; site++)
        {
            counts[individuals[site] = random.NextInt(species)]++;
        }

        // No abundance has ever passed `most`, which bounds the death rate for the rejection below.
        for (var most = counts.Max(); events > 0; events--)
        {
            int dead;
            do
            {
                dead = random.NextInt(size);
            } while (
                random.NextDouble() * (size * (1 - gamma) + gamma * most)
                > size * (1 - gamma) + gamma * counts[individuals[dead]]
            );

            // The parent may be the one that dies: equation 2 counts the community before the death.
            counts[individuals[dead]]--;
            var recruit = random.NextDouble() < m ? random.NextInt(species) : individuals[random.NextInt(size)];
            most = Math.Max(most, ++counts[individuals[dead] = recruit]);
        }

        return new Community(counts);
    }
}
