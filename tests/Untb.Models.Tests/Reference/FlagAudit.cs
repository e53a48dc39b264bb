using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Inference;
using Untb.Models.Likelihood;
using Untb.Models.Randomness;

namespace Untb.Models.Tests.Reference;

/// <summary>Counts the false alarms of the occupancy flags by abundance, on neutral samples from any pool.</summary>
/// <param name="Pool">Draws the species' relative abundances.</param>
/// <param name="Sizes">The samples' sizes.</param>
/// <param name="Immigrants">Each sample's I, in turn.</param>
/// <param name="Clump">If above 0, only half of each sample is counted, with so many companions to each find.</param>
internal sealed record FlagAudit(Func<RandomSource, double[]> Pool, int[] Sizes, double[] Immigrants, double Clump = 0)
{
    /// <summary>The least total of each class of abundance.</summary>
    public static readonly long[] Classes = [2, 5, 15, 35, 100];

    public static Func<RandomSource, double[]> Lognormal(int species, double sigma) =>
        random => [.. Enumerable.Range(0, species).Select(_ => Math.Exp(sigma * random.NextNormal()))];

    public static Func<RandomSource, double[]> LogSeries(double theta) =>
        random =>
        {
            List<double> shares = [];
            for (var left = 1.0; left > 1e-8; left -= shares[^1])
            {
                shares.Add(left * random.NextStickShare(theta));
            }

            return [.. shares];
        };

    /// <summary>The taxa of each class over so many tables, and how many of them were flagged.</summary>
    public (int Taxa, int Flagged)[] Run(int tables, long seed)
    {
        var counts = new (int Taxa, int Flagged)[Classes.Length];
        foreach (var (total, isFlagged) in ParallelEnumerable.Range(0, tables).SelectMany(index => Judge(seed, index)))
        {
            var place = Array.FindLastIndex(Classes, least => least <= total);
            counts[place] = (counts[place].Taxa + 1, counts[place].Flagged + (isFlagged ? 1 : 0));
        }

        return counts;
    }

    private List<(long Total, bool IsFlagged)> Judge(long seed, int index)
    {
        var random = new RandomSource(seed).Fork(index);
        var table = Draw(random);
        var fit = OccupancyTest.FitFor(table, MultiSample.FitShared(table, intervals: false));
        var test = new OccupancyTest(table, fit, tables: 200, random.Fork(1));
        bool IsFlagged(int species) =>
            test.Judge(table.Total(species), table.Occurrences(species).Count).Flag != OccupancyClass.Within;
        var judged = Enumerable.Range(0, table.SpeciesCount).Where(species => table.Total(species) >= Classes[0]);
        return [.. judged.Select(species => (table.Total(species), IsFlagged(species)))];
    }

    private SiteTable Draw(RandomSource random)
    {
        double sum = 0;
        var cumulative = Array.ConvertAll(Pool(random), share => sum += share);
        int NextSpecies(int sample)
        {
            var found = Array.BinarySearch(cumulative, random.NextDouble() * sum);
            return found < 0 ? ~found : found;
        }

        double[] immigrants = [.. Sizes.Select((_, sample) => Immigrants[sample % Immigrants.Length])];
        var table = MultiSampleSampler.Sample(NextSpecies, immigrants, Sizes, random);
        int[] halves = [.. Sizes.Select(size => size / 2)];
        return Clump == 0 ? table : new SamplingScheme(WithReplacement: false, Clump).Draw(table, halves, random);
    }
}
