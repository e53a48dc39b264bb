using Untb.Models.Communities;
using Untb.Models.Randomness;

namespace Untb.Models.Tests;

/// <summary>Communities for tests.</summary>
internal static class Samples
{
    /// <summary>A `sample` of the reference files: a census in ../shared/data, or the abundances themselves.</summary>
    public static Community Parse(string sample) =>
        sample.Contains('.') ? SharedCensus.Read(sample) : new([.. sample.Split(' ').Select(int.Parse)]);

    public static string Key(Community community) => string.Join(' ', community.Abundances.ToArray());

    public static IEnumerable<string[]> Reference(string file) =>
        File.ReadLines(Repository.Shared($"reference/{file}")).Skip(1).Select(line => line.Split(','));

    public static IEnumerable<Community> Partitions(int size) =>
        Parts(size, size).Select(parts => new Community(parts));

    public static double LogUniform(this RandomSource random, double low, double high) =>
        low * Math.Pow(high / low, random.NextDouble());

    /// <summary>
    /// Anything from one species to all singletons, from the Pitman-Yor urn, which shares no code with the product.
    /// </summary>
    public static Community Any(RandomSource random, int mostIndividuals)
    {
        double theta = random.LogUniform(0.05, 1e5),
            discount = random.NextDouble() < 0.5 ? 0 : random.NextDouble() * 1.6 - 0.8;
        List<int> counts = [1];
        for (int n = 1, size = (int)random.LogUniform(2, mostIndividuals); n < size; n++)
        {
            var position = random.NextDouble() * Math.Max(n - discount * counts.Count, n + theta);
            var species = counts.FindIndex(count => (position -= count - discount) < 0);
            if (species < 0)
            {
                counts.Insert(0, 1);
                continue;
            }

            var grown = counts[species] + 1;
            counts.RemoveAt(species);
            counts.Insert(0, grown);
        }

        return new Community([.. counts]);
    }

    private static IEnumerable<int[]> Parts(int size, int most)
    {
        if (size == 0)
        {
            yield return [];
        }

        for (var first = 1; first <= Math.Min(size, most); first++)
        {
            foreach (var rest in Parts(size - first, first))
            {
                yield return [first, .. rest];
            }
        }
    }
}
