using MathNet.Numerics.Distributions;

namespace Untb.Models.Tests.Reference;

/// <summary>Censuses of a community that is followed death by death, from a neutral equilibrium.</summary>
/// <param name="Size">J.</param>
/// <param name="Theta">That of the log-series pool.</param>
/// <param name="M">The chance that a recruit is an immigrant.</param>
/// <param name="Interval">The generations between censuses.</param>
/// <param name="Censuses">Their number.</param>
internal sealed record PlainSeries(int Size, double Theta, double M, double Interval, int Censuses)
{
    /// <summary>The sizes of the samples, taken in turn; none for full censuses.</summary>
    public IReadOnlyList<int> Samples { get; init; } = [];

    /// <summary>The mean number of companions of a sampled individual.</summary>
    public double Clump { get; init; }

    /// <summary>The standard deviation, among species, of the logarithm of that number.</summary>
    public double ClumpSpread { get; init; }

    /// <summary>The standard deviation of ln fecundity, which is drawn afresh for each interval.</summary>
    public double Environment { get; init; }

    /// <summary>The same, but drawn once.</summary>
    public double Selection { get; init; }

    /// <summary>If not 0, the pool is so many equally common species.</summary>
    public int EvenSpecies { get; init; }

    /// <summary>The counts, and for full censuses how many individuals were also in the one before.</summary>
    public (int[][] Counts, double[]? Survivors) Run(Random random)
    {
        var shares = EvenSpecies > 0 ? Enumerable.Repeat(1.0, EvenSpecies) : PlainCommunity.LogSeries(Theta, random);
        var sum = 0.0;
        double[] cumulative = [.. shares.Select(share => sum += share)];
        int Immigrant() => Math.Abs(~Array.BinarySearch(cumulative, random.NextDouble() * sum));
        double[] LogNormal(double spread) =>
            Array.ConvertAll(cumulative, _ => Math.Exp(Normal.Sample(random, 0, spread)));

        // Hoppe's urn gives the equilibrium.
        var individuals = new int[Size];
        var immigrants = M * (Size - 1) / (1 - M);
        for (var next = 0; next < Size; next++)
        {
            var isImmigrant = random.NextDouble() * (immigrants + next) < immigrants;
            individuals[next] = isImmigrant ? Immigrant() : individuals[random.Next(next)];
        }

        var (lasting, clumping) = (LogNormal(Selection), LogNormal(ClumpSpread));
        var (counts, survivors) = (new int[Censuses][], new double[Censuses]);
        for (var census = 0; census < Censuses; census++)
        {
            var fecundities = Environment > 0 ? LogNormal(Environment) : lasting;
            survivors[census] = census == 0 ? 0 : Advance(individuals, fecundities, Immigrant, random);
            counts[census] = Count(individuals, census, clumping, random);
        }

        return (counts, Samples.Count == 0 ? survivors : null);
    }

    // Returns the number of survivors.
    private int Advance(int[] individuals, double[] fecundities, Func<int> immigrant, Random random)
    {
        var best = fecundities.Max();
        var isNew = new bool[Size];
        for (var death = 0; death < Interval * Size; death++)
        {
            int dead = random.Next(Size),
                parent;
            do
            {
                parent = random.Next(Size);
            } while (parent == dead || random.NextDouble() * best > fecundities[individuals[parent]]);
            individuals[dead] = random.NextDouble() < M ? immigrant() : individuals[parent];
            isNew[dead] = true;
        }

        return isNew.Count(each => !each);
    }

    private int[] Count(int[] individuals, int census, double[] clumping, Random random)
    {
        var counts = new int[clumping.Length];
        if (Samples.Count == 0)
        {
            Array.ForEach(individuals, species => counts[species]++);
            return counts;
        }

        for (var left = Samples[census % Samples.Count]; left > 0;)
        {
            var species = individuals[random.Next(Size)];
            var clump = Math.Min(left, 1 + (Clump > 0 ? Poisson.Sample(random, Clump * clumping[species]) : 0));
            counts[species] += clump;
            left -= clump;
        }

        return counts;
    }
}
